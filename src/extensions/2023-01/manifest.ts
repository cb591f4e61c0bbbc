import type { Manifest } from '../manifest.ts';

/** The stage 3 design once `access` took the object as an argument, as Babel implements it. */
export const decorators2023January: Manifest<'2023-01', 'decorators'> = {
  name: '2023-01',
  setting: 'decorators',
  switches: {
    'decorator-this': 'undefined',
    'initializer-order': 'innermost-first',
    'extra-initializers': 'before-fields',
    'static-private-methods': 'replacement',
  },
  section: '2023-05-and-2022-03',
  buildsOnDraft: true,
};
