/** One line for each extension. docs/architecture.md says what its folder holds. */

export { decorators2023May } from './2023-05/manifest.ts';
export { decorators2023January } from './2023-01/manifest.ts';
export { decorators2022March } from './2022-03/manifest.ts';
export { decorators2021December } from './2021-12/manifest.ts';
export { decorators2020September } from './2020-09/manifest.ts';
export { decorators2018September } from './2018-09/manifest.ts';
export { legacyDecorators } from './legacy/manifest.ts';
export { typeScriptLegacyDecorators } from './typescript-legacy/manifest.ts';
export { typeScript } from './typescript/manifest.ts';
export { doubleColonPrivate } from './double-colon/manifest.ts';
export { keywordPrivate } from './keyword/manifest.ts';
export { keywordSigilPrivate } from './keyword-sigil/manifest.ts';
export { keywordCallPrivate } from './keyword-call/manifest.ts';
export { classesOnePointOne } from './classes-1.1/manifest.ts';
export { privateSymbols } from './symbols/manifest.ts';
