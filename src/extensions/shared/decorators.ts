/** Evaluating decorators, and calling what they supply, in the dialects that know nothing of context objects. */

import type { Decorator } from '../../parser/index.ts';
import {
  type Arguments,
  Call,
  describe,
  type Evaluator,
  GetValue,
  IsCallable,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import type { DecoratorEvent, SourceSpan } from '../../trace/index.ts';
import { callDecorator } from '../../evaluator/decorators/application.ts';
import { DecoratorDefinition } from '../../evaluator/decorators/records.ts';
import { decoratorReceiverOf } from '../../evaluator/decorators/switches.ts';
import { Evaluation } from '../../evaluator/expressions/dispatch.ts';
import { at, quote } from '../../evaluator/position.ts';

/** @dialect shared */
export function* EvaluateDecorator(node: Decorator): Evaluator<DecoratorDefinition> {
  // 1. the expression is evaluated; its value is not called yet
  const ref = yield* Evaluation(node.expression);
  const decorator = GetValue(ref);
  return new DecoratorDefinition(decorator, decoratorReceiverOf(ref), node);
}

/** Evaluates them in source order, and lists them in the order in which they apply: the last first. */
export function* evaluateDecorators(nodes: readonly Decorator[]): Evaluator<DecoratorDefinition[]> {
  const decorators: DecoratorDefinition[] = [];
  for (const node of nodes) decorators.push(yield* EvaluateDecorator(node));
  return decorators.reverse();
}

export function applyDecorator(record: DecoratorDefinition, args: Arguments): Value {
  return callDecorator(record, record.decorator, record.receiver, args);
}

/** An initializer or a finisher, with the decorator that put it there, if one did. The trace follows these. */
export class SuppliedFunction {
  constructor(
    readonly phase: Extract<DecoratorEvent['phase'], 'initializer' | 'finisher'>,
    readonly value: Value,
    readonly supplier: SourceSpan | undefined,
  ) {}

  call(receiver: Value, args?: Arguments): Value {
    const { phase, value, supplier } = this;
    if (IsCallable(value)) return Call(value, receiver, args);
    if (supplier) at(supplier);
    const from = supplier ? `from ${quote(supplier)}` : 'in a descriptor';
    throwTypeError(`the ${phase} ${from} must be a function that computes the value, not ${describe(value)}`);
  }
}
