/** Object, array and template literals. An object of plain `key: value` pairs is made at once, with its final shape. */

import type {
  ArrayExpression,
  ObjectExpression,
  Property,
  SpreadElement,
  TemplateLiteral,
} from '../../parser/index.ts';
import {
  ABSENT,
  ArrayCreate,
  CreateDataPropertyOrThrow,
  createIndex,
  createShapedObject,
  EMPTY_SHAPE,
  type Evaluator,
  intrinsic,
  type ObjectValue,
  OrdinaryObjectCreate,
  PLAIN,
  type PropertyKey,
  type Shape,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { ArrayAccumulation_Hole, ArrayAccumulation_Spread } from '../expressions/array-literals.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { evaluatePropertyName, PropertyDefinitionEvaluation } from '../expressions/literals.ts';
import { evaluateNamed } from '../expressions/naming.ts';
import { at } from '../position.ts';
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

export function* buildObject(node: ObjectExpression): Evaluator<ObjectValue> {
  if (node.template === undefined) node.template = createTemplate(node);
  if (node.template === null) return yield* buildObjectInOrder(node);
  const { shape, keys } = node.template;
  const slots: Value[] = keys.slice();
  for (let slot = 0; slot < slots.length; slot++) {
    slots[slot] = yield* evaluateNamed((node.properties[slot] as Property).value, keys[slot]);
  }
  return createShapedObject(shape, slots);
}

function* buildObjectInOrder({ properties }: ObjectExpression): Evaluator<ObjectValue> {
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  for (let index = 0; index < properties.length; index++) {
    const property = properties[index];
    if (isPlainPair(property) && property.key.type === 'Identifier' && property.key.name !== '__proto__') {
      CreateDataPropertyOrThrow(obj, property.key.name, yield* evaluateNamed(property.value, property.key.name));
    } else {
      yield* PropertyDefinitionEvaluation(property, obj);
    }
  }
  return obj;
}

function isPlainPair(node: Property | SpreadElement): node is Property & { computed: false } {
  return node.type === 'Property' && !node.computed && !node.method && node.kind === 'init';
}

export function* buildArray({ elements }: ArrayExpression): Evaluator<Value> {
  const array = ArrayCreate(0);
  let nextIndex = 0;
  for (const element of elements) {
    if (element === null) nextIndex = ArrayAccumulation_Hole(array, nextIndex);
    else if (element.type === 'SpreadElement') nextIndex = yield* ArrayAccumulation_Spread(element, array, nextIndex);
    else createIndex(array, nextIndex++, yield* evaluateValue(element));
  }
  return array;
}

export function* joinTemplate({ quasis, expressions }: TemplateLiteral): Evaluator<Value> {
  let string = quasis[0].value.cooked as string;
  for (let index = 0; index < expressions.length; index++) {
    const sub = yield* evaluateValue(expressions[index]);
    at(expressions[index]);
    string += ToString(sub) + (quasis[index + 1].value.cooked as string);
  }
  return string;
}
