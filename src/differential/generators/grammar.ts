/** What each dialect's syntax allows. A dialect is defined by its transpiler, so this is what that accepts. */

import type { Dialect } from '../../spec/semantics.ts';

export interface Grammar {
  /** The arguments that a decorator gets, if there are decorators. */
  readonly signature: 'context' | 'context-2021' | 'wrapping' | 'element' | 'legacy' | 'typescript' | undefined;
  readonly autoAccessors: boolean;
  readonly metadata: boolean;
  readonly privateNames: boolean;
  readonly staticBlocks: boolean;
  readonly decoratedPrivateNames: boolean;
  readonly decoratedExpressions: boolean;
  /** Where they are not allowed, `@d *m() {}` is not either: the decorator would take in the bracket or the star. */
  readonly decoratedComputedKeys: boolean;
  /** Whether one getter and setter may have decorators on both halves, and one key on several elements. */
  readonly decoratedDuplicates: boolean;
  readonly parameterDecorators: boolean;
  /** No transpiler can follow a direct eval, so only programs without decorators have one. */
  readonly directEval: boolean;
  readonly earlyErrors: boolean;
  /** `@a.#d`, `super[key]`, a key that throws, a setter before its getter, and a primitive as an accessor's `this`. */
  readonly rareForms: boolean;
}

const STANDARD: Grammar = {
  signature: 'context',
  autoAccessors: true,
  metadata: true,
  privateNames: true,
  staticBlocks: true,
  decoratedPrivateNames: true,
  decoratedExpressions: true,
  decoratedComputedKeys: true,
  decoratedDuplicates: true,
  parameterDecorators: false,
  directEval: false,
  earlyErrors: true,
  rareForms: true,
};

const UNDECORATED: Grammar = {
  ...STANDARD,
  signature: undefined,
  autoAccessors: false,
  metadata: false,
  directEval: true,
};
const EARLY: Grammar = {
  ...STANDARD,
  autoAccessors: false,
  metadata: false,
  decoratedPrivateNames: false,
  earlyErrors: false,
  rareForms: false,
};

const GRAMMARS: Readonly<Record<Dialect, Grammar>> = {
  '2023-11': STANDARD,
  '2023-05': { ...STANDARD, rareForms: false },
  '2023-01': { ...STANDARD, metadata: false, rareForms: false },
  '2022-03': { ...STANDARD, metadata: false, rareForms: false },
  '2021-12': { ...STANDARD, signature: 'context-2021', rareForms: false },
  '2020-09': { ...STANDARD, signature: 'wrapping', autoAccessors: false, rareForms: false },
  '2018-09': { ...EARLY, signature: 'element', privateNames: false, staticBlocks: false },
  legacy: { ...EARLY, signature: 'legacy', decoratedComputedKeys: false },
  'typescript-legacy': {
    ...EARLY,
    signature: 'typescript',
    autoAccessors: true,
    decoratedExpressions: false,
    decoratedDuplicates: false,
    parameterDecorators: true,
  },
};

export function grammarOf(dialect: Dialect | false): Grammar {
  if (dialect === false) return UNDECORATED;
  if (!Object.hasOwn(GRAMMARS, dialect))
    throw new RangeError(`no generator for the decorators "${dialect}": there are ${Object.keys(GRAMMARS).join(', ')}`);
  return GRAMMARS[dialect];
}
