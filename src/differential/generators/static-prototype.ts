import { rewrite } from '../divergences/rewriter.ts';
import { isStaticKey, membersOf } from '../divergences/syntax.ts';

/**
 * The one place where the two class algorithms part on an undecorated class, erratum 14: such a method throws at once
 * in ECMA-262, and only after the later keys in the draft.
 */
export function hasStaticPrototypeMethod(text: string): boolean {
  let found = false;
  rewrite(text, '2023-11', [
    (program) => {
      const methods = program
        .classes()
        .flatMap(membersOf)
        .filter(({ type }) => type === 'MethodDefinition');
      found = methods.some((method) => isStaticKey(program, method, 'prototype'));
    },
  ]);
  return found;
}
