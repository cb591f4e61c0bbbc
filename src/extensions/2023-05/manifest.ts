import type { Manifest } from '../manifest.ts';

/** The stage 3 design once it had metadata, as Babel implements it. */
export const decorators2023May: Manifest<'2023-05', 'decorators'> = {
  name: '2023-05',
  setting: 'decorators',
  switches: {
    'extra-initializers': 'before-fields',
    'static-accessor-this': 'class',
    'static-private-methods': 'replacement',
  },
  section: '2023-05-and-2022-03',
  buildsOnDraft: true,
};
