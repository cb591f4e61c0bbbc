import type {
  ArrayExpression,
  Expression,
  Identifier,
  Literal,
  ObjectExpression,
  PrivateIdentifier,
  Property,
  SpreadElement,
} from '../../parser/index.ts';
import {
  ArrayCreate,
  type ArrayObject,
  CopyDataProperties,
  CreateDataPropertyOrThrow,
  createIndex,
  type Evaluator,
  fastPaths,
  GetIterator,
  intrinsic,
  isDone,
  isObject,
  IteratorStepValue,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PropertyKey,
  Set,
  ToPropertyKey,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { tryObjectLiteral } from '../fast-paths/literals.ts';
import { MethodDefinitionEvaluation } from '../functions/methods.ts';
import { at } from '../position.ts';
import { evaluateValue } from './dispatch.ts';
import { evaluateNamed } from './naming.ts';
import { Evaluation_Literal } from './primary.ts';

/**
 * @spec sec-array-initializer-runtime-semantics-evaluation ArrayLiteral : [ ElementList ]
 * @covers sec-array-initializer-runtime-semantics-evaluation
 */
export function* Evaluation_ArrayLiteral(node: ArrayExpression): Evaluator<Value> {
  // 1.
  const array = ArrayCreate(0);
  // 2.
  yield* ArrayAccumulation(node.elements, array);
  // 3.
  return array;
}

/** @covers sec-runtime-semantics-arrayaccumulation */
function* ArrayAccumulation(elements: ArrayExpression['elements'], array: ArrayObject): Evaluator<void> {
  let nextIndex = 0;
  for (const element of elements) {
    if (element === null) Set(array, 'length', ++nextIndex, true);
    else if (element.type === 'SpreadElement') nextIndex = yield* ArrayAccumulation_Spread(element, array, nextIndex);
    else createIndex(array, nextIndex++, yield* evaluateValue(element));
  }
}

/** @spec sec-runtime-semantics-arrayaccumulation SpreadElement */
function* ArrayAccumulation_Spread(node: SpreadElement, array: ArrayObject, nextIndex: number): Evaluator<number> {
  // 1-2.
  const spreadObj = yield* evaluateValue(node.argument);
  at(node);
  // 3.
  const iteratorRecord = GetIterator(spreadObj, 'sync');
  // 4.
  for (;;) {
    // 4.a.
    const next = IteratorStepValue(iteratorRecord);
    // 4.b.
    if (isDone(next)) return nextIndex;
    // 4.c-d.
    createIndex(array, nextIndex++, next);
  }
}

/**
 * @spec sec-object-initializer-runtime-semantics-evaluation ObjectLiteral : { PropertyDefinitionList
 * @covers sec-object-initializer-runtime-semantics-evaluation
 * @covers sec-runtime-semantics-propertydefinitionevaluation
 */
export function* Evaluation_ObjectLiteral(node: ObjectExpression): Evaluator<Value> {
  if (fastPaths) {
    const shaped = yield* tryObjectLiteral(node);
    if (shaped !== undefined) return shaped;
  }
  // 1.
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 2.
  for (const definition of node.properties) {
    if (definition.type === 'SpreadElement') yield* PropertyDefinitionEvaluation_Spread(definition, obj);
    else if (definition.method || definition.kind !== 'init') yield* MethodDefinitionEvaluation(definition, obj, true);
    else if (definition.shorthand) yield* PropertyDefinitionEvaluation_Shorthand(definition.value as Identifier, obj);
    else yield* PropertyDefinitionEvaluation_Keyed(definition, obj);
  }
  // 3.
  return obj;
}

/** Evaluation of the PropertyName of a property, a method or a field. */
export function* evaluatePropertyName({
  key,
  computed,
}: {
  key: Expression | PrivateIdentifier;
  computed: boolean;
}): Evaluator<PropertyKey> {
  if (computed) return yield* Evaluation_ComputedPropertyName(key as Expression);
  return key.type === 'Identifier' ? key.name : ToString(Evaluation_Literal(key as Literal));
}

/** @spec sec-object-initializer-runtime-semantics-evaluation ComputedPropertyName */
function* Evaluation_ComputedPropertyName(node: Expression): Evaluator<PropertyKey> {
  // 1-2.
  const propertyName = yield* evaluateValue(node);
  at(node);
  // 3. converted at once, before the value or the next element is evaluated
  return ToPropertyKey(propertyName);
}

/** @spec sec-runtime-semantics-propertydefinitionevaluation PropertyDefinition : ... */
function* PropertyDefinitionEvaluation_Spread(node: SpreadElement, obj: ObjectValue): Evaluator<void> {
  // 1-2.
  const fromValue = yield* evaluateValue(node.argument);
  at(node);
  // 3-5.
  CopyDataProperties(obj, fromValue, []);
}

/** @spec sec-runtime-semantics-propertydefinitionevaluation PropertyDefinition : IdentifierReference */
function* PropertyDefinitionEvaluation_Shorthand(node: Identifier, obj: ObjectValue): Evaluator<void> {
  // 1-3.
  const propertyValue = yield* evaluateValue(node);
  // 4-6.
  CreateDataPropertyOrThrow(obj, node.name, propertyValue);
}

/** @spec sec-runtime-semantics-propertydefinitionevaluation PropertyDefinition : PropertyName */
function* PropertyDefinitionEvaluation_Keyed(node: Property, obj: ObjectValue): Evaluator<void> {
  // 1.
  const propertyKey = yield* evaluatePropertyName(node);
  // 2-4.
  const isProtoSetter = propertyKey === '__proto__' && !node.computed;
  // 5-6.
  const propertyValue = yield* evaluateNamed(node.value, isProtoSetter ? undefined : propertyKey);
  // 7.
  if (isProtoSetter) {
    // 7.a-a. any other value is ignored
    if (isObject(propertyValue) || propertyValue === null) obj.SetPrototypeOf(propertyValue);
    // 7.b.
    return;
  }
  // 8-10.
  CreateDataPropertyOrThrow(obj, propertyKey, propertyValue);
}
