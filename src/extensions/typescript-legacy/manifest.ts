import type { Manifest } from '../manifest.ts';

/** TypeScript's experimentalDecorators. */
export const typeScriptLegacyDecorators: Manifest<'typescript-legacy', 'decorators'> = {
  name: 'typescript-legacy',
  setting: 'decorators',
  switches: { 'decorator-this': 'undefined', 'static-accessor-this': 'class' },
  signature: { parameters: '(target, key, descriptor)', audience: "TypeScript's experimentalDecorators" },
  hintFor({ name, message }) {
    if (name !== 'SyntaxError' || !message.includes('A decorator cannot be applied to a parameter')) return undefined;
    return "TypeScript's experimentalDecorators can. Try --decorators typescript-legacy.";
  },
};
