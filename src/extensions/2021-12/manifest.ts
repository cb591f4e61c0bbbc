import type { Manifest } from '../manifest.ts';

/** The last design of stage 2, with `getMetadata` and `setMetadata`, as Babel implements it. */
export const decorators2021December: Manifest<'2021-12', 'decorators'> = {
  name: '2021-12',
  setting: 'decorators',
  switches: {
    'decorator-this': 'undefined',
    'initializer-order': 'innermost-first',
    'extra-initializers': 'before-fields',
    'static-private-methods': 'replacement',
  },
  section: '2023-05-and-2022-03',
  buildsOnDraft: true,
  hintFor({ name, message }) {
    if (name !== 'TypeError' || !/\b[gs]etMetadata\b.* not a function/.test(message) || /\bReflect\./.test(message))
      return undefined;
    return 'A context had getMetadata and setMetadata in 2021; now it has metadata. Try --decorators 2021-12.';
  },
};
