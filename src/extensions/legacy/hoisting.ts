/** A legacy decorator is evaluated ahead of its class or object literal, unless it is a bare name. */

import type { Decorator } from '../../parser/index.ts';
import type { Evaluator } from '../../spec/index.ts';
import type { DecoratorDefinition } from '../../evaluator/decorators/records.ts';
import { EvaluateDecorator } from '../shared/decorators.ts';

interface Decorated {
  readonly decorators?: readonly Decorator[];
}

type Hoisted = ReadonlyMap<Decorator, DecoratorDefinition>;

export function* hoistDecorators(parts: readonly Decorated[]): Evaluator<Hoisted> {
  const hoisted = new Map<Decorator, DecoratorDefinition>();
  for (const node of parts.flatMap(({ decorators }) => decorators ?? [])) {
    if (node.expression.type !== 'Identifier') hoisted.set(node, yield* EvaluateDecorator(node));
  }
  return hoisted;
}

/** Reads the bare names, and lists all the decorators of the part in the order in which they apply. */
export function* completeDecorators(part: Decorated, hoisted: Hoisted): Evaluator<DecoratorDefinition[]> {
  const decorators: DecoratorDefinition[] = [];
  for (const node of part.decorators ?? []) decorators.push(hoisted.get(node) ?? (yield* EvaluateDecorator(node)));
  return decorators.reverse();
}
