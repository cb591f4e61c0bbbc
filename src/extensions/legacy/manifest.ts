import type { Manifest } from '../manifest.ts';

/** The stage 1 design, as Babel's legacy mode implements it. */
export const legacyDecorators: Manifest<'legacy', 'decorators'> = {
  name: 'legacy',
  setting: 'decorators',
  switches: { 'decorator-this': 'undefined' },
  signature: { parameters: '(target, key, descriptor)' },
  hintFor({ name, message }) {
    if (name !== 'SyntaxError') return undefined;
    if (message.includes('A decorator cannot be applied to an object member')) {
      return "Babel's legacy decorators can. Try --decorators legacy.";
    }
    if (!message.includes('A decorator is a dotted name')) return undefined;
    return 'The legacy dialect allows more. If this is written for it, try --decorators legacy.';
  },
};
