import type { Manifest } from '../manifest.ts';

/** The stage 2 design, in which a decorator maps one descriptor to another. */
export const decorators2018September: Manifest<'2018-09', 'decorators'> = {
  name: '2018-09',
  setting: 'decorators',
  switches: { 'decorator-this': 'undefined' },
  signature: { parameters: 'an element descriptor' },
};
