/** Remembers which decorator an error came out of, so that the host can tell if it was written for another dialect. */

import { isObject, type ObjectValue, type Value } from '../../spec/index.ts';
import type { DecoratorDefinition } from './records.ts';

export interface DecoratorFailure {
  readonly definition: DecoratorDefinition;
  /** The `kind` of its context. */
  readonly kind: Value;
  /** What it returned, if that was refused. */
  readonly result?: Value;
}

const failures = new WeakMap<ObjectValue, DecoratorFailure>();

/** The innermost decorator keeps the blame. */
export function blameDecorator(error: Value, failure: DecoratorFailure): void {
  if (isObject(error) && !failures.has(error)) failures.set(error, failure);
}

export function decoratorFailureOf(error: ObjectValue): DecoratorFailure | undefined {
  return failures.get(error);
}
