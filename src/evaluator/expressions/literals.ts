/** Object literals, and the names of properties. */

import {
  type Expression,
  type Identifier,
  IsAnonymousFunctionDefinition,
  type Literal,
  type ObjectExpression,
  type PrivateIdentifier,
  type Property,
  type SpreadElement,
} from '../../parser/index.ts';
import {
  CopyDataProperties,
  CreateDataPropertyOrThrow,
  type Evaluator,
  fastPaths,
  GetValue,
  intrinsic,
  isObject,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PropertyKey,
  ToPropertyKey,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { buildObject } from '../fast-paths/literals.ts';
import { MethodDefinitionEvaluation } from '../functions/methods.ts';
import { at } from '../position.ts';
import { Evaluation } from './dispatch.ts';
import { NamedEvaluation } from './naming.ts';

type Definition = Property | SpreadElement;

export function* Evaluation_ObjectLiteral(node: ObjectExpression): Evaluator<Value> {
  if (fastPaths) return yield* buildObject(node);
  return node.properties.length === 0 ? Evaluation_EmptyObject(node) : yield* Evaluation_ObjectWithProperties(node);
}

/**
 * @spec sec-object-initializer-runtime-semantics-evaluation ObjectLiteral : { }
 * @shortcut evaluator/fast-paths/literals.ts
 */
function Evaluation_EmptyObject(node: ObjectExpression): Value {
  at(node);
  // 1.
  return OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
}

/**
 * @spec sec-object-initializer-runtime-semantics-evaluation ObjectLiteral : { PropertyDefinitionList
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* Evaluation_ObjectWithProperties(node: ObjectExpression): Evaluator<Value> {
  // 1.
  const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 2. in source order, so of two with one key the later wins
  yield* PropertyDefinitionEvaluation_All(node.properties, obj);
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
  if (key.type === 'Identifier') return Evaluation_IdentifierAsKey(key);
  const literal = key as Literal;
  return typeof literal.value === 'string' ? Evaluation_StringAsKey(literal) : Evaluation_NumberAsKey(literal);
}

/**
 * @spec sec-object-initializer-runtime-semantics-evaluation LiteralPropertyName : IdentifierName
 * @shortcut evaluator/fast-paths/literals.ts
 */
function Evaluation_IdentifierAsKey(node: Identifier): string {
  // 1.
  return node.name;
}

/**
 * @spec sec-object-initializer-runtime-semantics-evaluation LiteralPropertyName : StringLiteral
 * @shortcut evaluator/fast-paths/literals.ts
 */
function Evaluation_StringAsKey(node: Literal): string {
  // 1.
  return node.value as string;
}

/** @spec sec-object-initializer-runtime-semantics-evaluation LiteralPropertyName : NumericLiteral */
function Evaluation_NumberAsKey(node: Literal): string {
  // 1.
  const number = node.value as number | bigint;
  // 2. keys are strings, so 1.0, 0x1 and "1" name one property
  return ToString(number);
}

/** @spec sec-object-initializer-runtime-semantics-evaluation ComputedPropertyName */
function* Evaluation_ComputedPropertyName(node: Expression): Evaluator<PropertyKey> {
  // 1.
  const exprValue = yield* Evaluation(node);
  // 2.
  const propertyName = GetValue(exprValue);
  at(node);
  // 3. converted at once, before the value or the next element is evaluated
  return ToPropertyKey(propertyName);
}

function* PropertyDefinitionEvaluation_All(definitions: readonly Definition[], obj: ObjectValue): Evaluator<void> {
  if (definitions.length > 1) return yield* PropertyDefinitionEvaluation_List(definitions, obj);
  return yield* PropertyDefinitionEvaluation(definitions[0], obj);
}

export function* PropertyDefinitionEvaluation(node: Definition, obj: ObjectValue): Evaluator<void> {
  if (node.type === 'SpreadElement') return yield* PropertyDefinitionEvaluation_Spread(node, obj);
  if (node.method || node.kind !== 'init') return yield* PropertyDefinitionEvaluation_Method(node, obj);
  if (node.shorthand) return yield* PropertyDefinitionEvaluation_Shorthand(node.value as Identifier, obj);
  return yield* PropertyDefinitionEvaluation_Keyed(node, obj);
}

/**
 * @spec sec-runtime-semantics-propertydefinitionevaluation PropertyDefinitionList : PropertyDefinitionList , PropertyDefinition
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* PropertyDefinitionEvaluation_List(definitions: readonly Definition[], obj: ObjectValue): Evaluator<void> {
  const last = definitions.length - 1;
  // 1.
  for (let index = 0; index < last; index++) yield* PropertyDefinitionEvaluation(definitions[index], obj);
  // 2-3.
  yield* PropertyDefinitionEvaluation(definitions[last], obj);
}

/** @spec sec-runtime-semantics-propertydefinitionevaluation PropertyDefinition : ... */
function* PropertyDefinitionEvaluation_Spread(node: SpreadElement, obj: ObjectValue): Evaluator<void> {
  // 1.
  const exprValue = yield* Evaluation(node.argument);
  // 2.
  const fromValue = GetValue(exprValue);
  at(node);
  // 3-5. a shallow copy of what is own and enumerable; a getter is run, not copied
  CopyDataProperties(obj, fromValue, []);
}

/**
 * @spec sec-runtime-semantics-propertydefinitionevaluation PropertyDefinition : IdentifierReference
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* PropertyDefinitionEvaluation_Shorthand(node: Identifier, obj: ObjectValue): Evaluator<void> {
  // 1.
  const propertyName = node.name;
  // 2.
  const exprValue = yield* Evaluation(node);
  // 3.
  const propertyValue = GetValue(exprValue);
  // 4-6.
  CreateDataPropertyOrThrow(obj, propertyName, propertyValue);
}

/**
 * @spec sec-runtime-semantics-propertydefinitionevaluation PropertyDefinition : PropertyName
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* PropertyDefinitionEvaluation_Keyed(node: Property, obj: ObjectValue): Evaluator<void> {
  let isProtoSetter: boolean;
  let propertyValue: Value;
  // 1.
  const propertyKey = yield* evaluatePropertyName(node);
  // 2.
  if (IS_PARSING_JSON) {
    // 2.a.
    isProtoSetter = false;
  }
  // 3. only `__proto__: value`, with no brackets, sets the prototype
  else if (propertyKey === '__proto__' && !node.computed) {
    // 3.a.
    isProtoSetter = true;
  } else {
    // 4.
    // 4.a.
    isProtoSetter = false;
  }
  // 5. only an anonymous function or class takes its name from the key
  if (IsAnonymousFunctionDefinition(node.value) && !isProtoSetter) {
    // 5.a.
    propertyValue = yield* NamedEvaluation(node.value, propertyKey);
  } else {
    // 6.
    // 6.a.
    const exprValueRef = yield* Evaluation(node.value);
    // 6.b.
    propertyValue = GetValue(exprValueRef);
  }
  // 7.
  if (isProtoSetter) {
    // 7.a. only an object or null can be a prototype; any other value is ignored
    if (isObject(propertyValue) || propertyValue === null) {
      // 7.a.i.
      obj.SetPrototypeOf(propertyValue);
    }
    // 7.b.
    return;
  }
  // 8-10. defined, not assigned, so no setter runs
  CreateDataPropertyOrThrow(obj, propertyKey, propertyValue);
}

/** JSON.parse builds its objects itself, and evaluates no script. */
const IS_PARSING_JSON: boolean = false;

/** @spec sec-runtime-semantics-propertydefinitionevaluation PropertyDefinition : MethodDefinition */
function* PropertyDefinitionEvaluation_Method(node: Property, obj: ObjectValue): Evaluator<void> {
  // 1. enumerable, unlike the methods of a class
  yield* MethodDefinitionEvaluation(node, obj, true);
  // 2-3.
}
