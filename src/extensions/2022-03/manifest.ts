import type { Manifest } from '../manifest.ts';

/** The design as it reached stage 3, as Babel implements it. */
export const decorators2022March: Manifest<'2022-03', 'decorators'> = {
  name: '2022-03',
  setting: 'decorators',
  switches: {
    'decorator-this': 'undefined',
    'initializer-order': 'innermost-first',
    'extra-initializers': 'before-fields',
    'static-private-methods': 'replacement',
  },
  section: '2023-05-and-2022-03',
  buildsOnDraft: true,
  hintFor({ message, source }) {
    if (!/argument of access\.[gs]et must/.test(message) || !/\.(call|apply)\(/.test(source)) return undefined;
    return 'access.get and access.set take the object as an argument; in 2022 they took it as this. Try --decorators 2022-03.';
  },
};
