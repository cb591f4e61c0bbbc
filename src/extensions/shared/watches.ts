/** What `compare` says of a dialect that calls its decorators in another way than the standard does. */

import type { DecoratorDefinition } from '../../evaluator/index.ts';
import type { Decorator } from '../../parser/index.ts';
import type { Departure, ExtensionWatch } from '../hooks.ts';

/**
 * They look at each call of a decorator in the standard run. In the dialect's they look at EvaluateDecorator, and at any
 * `callSteps` of its own, which name a `decoratorRecord`.
 */
export function decoratorWatches(
  departureOf: (decorator: Decorator) => Departure,
  callSteps: readonly string[] = [],
): ExtensionWatch[] {
  const standardCall: ExtensionWatch<{ decoratorRecord: DecoratorDefinition }> = {
    steps: ['ApplyDecoratorsToElementDefinition 5.j', 'ApplyDecoratorsToClassDefinition 1.e', ...callSteps],
    inspect: ({ decoratorRecord }) => departureOf(decoratorRecord.declaration as Decorator),
  };
  const dialectCall: ExtensionWatch<{ node: Decorator }> = {
    steps: ['EvaluateDecorator 1'],
    inspect: ({ node }) => (node.isImplied ? undefined : departureOf(node)),
  };
  return [standardCall, dialectCall];
}

/** `alternative` says how the dialect calls a decorator. */
export function otherCall(alternative: string): (decorator: Decorator) => Departure {
  return (span) => ({ kind: 'signature', span, standard: 'calls the decorator with (value, context)', alternative });
}
