/** An object literal of plain `key: value` pairs, which is made at once, with its final shape. */

import type { ObjectExpression, Property } from '../../parser/index.ts';
import {
  ABSENT,
  createShapedObject,
  EMPTY_SHAPE,
  type Evaluator,
  type ObjectValue,
  PLAIN,
  type PropertyKey,
  type Shape,
  type Value,
} from '../../spec/index.ts';
import { evaluatePropertyName } from '../expressions/literals.ts';
import { evaluateNamed } from '../expressions/naming.ts';
import { direct } from '../suspension.ts';

interface LiteralTemplate {
  readonly shape: Shape;
  readonly keys: readonly PropertyKey[];
}

declare module 'acorn' {
  interface ObjectExpression {
    /** Null if the literal needs the full algorithm. */
    template?: LiteralTemplate | null;
  }
}

function createTemplate({ properties }: ObjectExpression): LiteralTemplate | null {
  let shape = EMPTY_SHAPE;
  for (const property of properties) {
    if (property.type === 'SpreadElement' || property.computed || property.method || property.kind !== 'init')
      return null;
    const key = direct(evaluatePropertyName(property));
    if (key === '__proto__' || shape.find(key) !== ABSENT) return null;
    shape = shape.with(key, PLAIN);
  }
  return shape.isShared && shape.slotCount > 0 ? { shape, keys: shape.keys() } : null;
}

/** Undefined if it has done nothing. */
export function* tryObjectLiteral(node: ObjectExpression): Evaluator<ObjectValue | undefined> {
  if (node.template === undefined) node.template = createTemplate(node);
  if (node.template === null) return undefined;
  const { shape, keys } = node.template;
  const slots: Value[] = keys.slice();
  for (let slot = 0; slot < slots.length; slot++) {
    slots[slot] = yield* evaluateNamed((node.properties[slot] as Property).value, keys[slot]);
  }
  return createShapedObject(shape, slots);
}
