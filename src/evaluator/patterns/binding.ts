import {
  type ArrayPattern,
  type AssignmentProperty,
  type Identifier,
  IsAnonymousFunctionDefinition,
  IsDestructuring,
  type ObjectPattern,
  type Pattern,
  type RestElement,
} from '../../parser/index.ts';
import {
  CopyDataProperties,
  type Environment,
  type Evaluator,
  fastPaths,
  GetIterator,
  GetV,
  GetValue,
  InitializeReferencedBinding,
  intrinsic,
  IteratorClose,
  OrdinaryObjectCreate,
  type PropertyKey,
  PutValue,
  ResolveBinding,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { evaluatePropertyName } from '../expressions/literals.ts';
import { NamedEvaluation } from '../expressions/naming.ts';
import { bindPattern } from '../fast-paths/patterns.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { initializerOf, propertyListOf, requireDestructurable, restOf, targetOf } from './elements.ts';
import { IteratorBindingInitialization_Array } from './iterator-binding.ts';

/** Where a declaration's names are initialized. Undefined if they are assigned to instead, as those of a `var` are. */
export type BindingTarget = Environment | undefined;

export function* BindingInitialization(node: Pattern, value: Value, envRecord: BindingTarget): Evaluator<void> {
  if (fastPaths) return yield* bindPattern(node, value, envRecord);
  if (node.type === 'ObjectPattern') return yield* BindingInitialization_Object(node, value, envRecord);
  if (node.type === 'ArrayPattern') return yield* BindingInitialization_Array(node, value, envRecord);
  const id = node as Identifier;
  if (id.name === 'yield') return BindingInitialization_Yield(id, value, envRecord);
  return id.name === 'await'
    ? BindingInitialization_Await(id, value, envRecord)
    : BindingInitialization_Identifier(id, value, envRecord);
}

/**
 * @spec sec-runtime-semantics-bindinginitialization BindingIdentifier : Identifier
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function BindingInitialization_Identifier(node: Identifier, value: Value, envRecord: BindingTarget): void {
  // 1-2.
  InitializeBoundName(node, value, envRecord);
}

/**
 * @spec sec-runtime-semantics-bindinginitialization BindingIdentifier : yield
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function BindingInitialization_Yield(node: Identifier, value: Value, envRecord: BindingTarget): void {
  // 1.
  InitializeBoundName(node, value, envRecord);
}

/**
 * @spec sec-runtime-semantics-bindinginitialization BindingIdentifier : await
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function BindingInitialization_Await(node: Identifier, value: Value, envRecord: BindingTarget): void {
  // 1.
  InitializeBoundName(node, value, envRecord);
}

/**
 * @spec sec-initializeboundname
 * @shortcut evaluator/fast-paths/patterns.ts
 */
export function InitializeBoundName(
  name: Pick<Identifier, 'name' | 'strict'>,
  value: Value,
  envRecord: BindingTarget,
): void {
  // 1. a let, const or parameter is initialized; a var is assigned to
  if (envRecord !== undefined) {
    // 1.a-b.
    return envRecord.InitializeBinding(name.name, value);
  }
  // 2.
  const lhs = ResolveBinding(name.name, name.strict);
  // 3.
  PutValue(lhs, value);
}

/**
 * @spec sec-runtime-semantics-bindinginitialization BindingPattern : ArrayBindingPattern
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* BindingInitialization_Array(node: ArrayPattern, value: Value, envRecord: BindingTarget): Evaluator<void> {
  at(node);
  // 1. an array pattern iterates; it does not read indices
  const iteratorRecord = GetIterator(value, 'sync');
  // 2.
  const result = yield* Completion(IteratorBindingInitialization_Array(node, iteratorRecord, envRecord));
  // 3. an iterator is closed only if it was left before its end
  if (!iteratorRecord.done) return unwrap(IteratorClose(iteratorRecord, result));
  // 4.
  return unwrap(result);
}

/**
 * @spec sec-runtime-semantics-bindinginitialization BindingPattern : ObjectBindingPattern
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* BindingInitialization_Object(node: ObjectPattern, value: Value, envRecord: BindingTarget): Evaluator<void> {
  // 1. any value will do but null and undefined
  requireDestructurable(node, value);
  // 2.
  return yield* BindingInitialization_ObjectPattern(node, value, envRecord);
}

function* BindingInitialization_ObjectPattern(
  node: ObjectPattern,
  value: Value,
  envRecord: BindingTarget,
): Evaluator<void> {
  const rest = restOf(node.properties);
  if (node.properties.length === 0) return BindingInitialization_EmptyObject();
  if (rest === undefined) return yield* BindingInitialization_Properties(node, value, envRecord);
  if (node.properties.length === 1) return BindingInitialization_RestProperty(rest, value, envRecord);
  return yield* BindingInitialization_PropertiesAndRest(node, rest, value, envRecord);
}

/**
 * @spec sec-runtime-semantics-bindinginitialization ObjectBindingPattern : { }
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function BindingInitialization_EmptyObject(): void {
  // 1.
}

/**
 * @spec sec-runtime-semantics-bindinginitialization ObjectBindingPattern : { BindingPropertyList ,? }
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* BindingInitialization_Properties(
  node: ObjectPattern,
  value: Value,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1.
  yield* PropertyBindingInitialization(propertyListOf(node), value, envRecord);
  // 2.
}

/**
 * @spec sec-runtime-semantics-bindinginitialization ObjectBindingPattern : { BindingRestProperty }
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function BindingInitialization_RestProperty(rest: RestElement, value: Value, envRecord: BindingTarget): void {
  // 1-2.
  RestBindingInitialization(rest, value, envRecord, []);
}

/**
 * @spec sec-runtime-semantics-bindinginitialization ObjectBindingPattern : { BindingPropertyList , BindingRestProperty }
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* BindingInitialization_PropertiesAndRest(
  node: ObjectPattern,
  rest: RestElement,
  value: Value,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1.
  const excludedNames = yield* PropertyBindingInitialization(propertyListOf(node), value, envRecord);
  // 2.
  RestBindingInitialization(rest, value, envRecord, excludedNames);
}

function* PropertyBindingInitialization(
  properties: readonly AssignmentProperty[],
  value: Value,
  envRecord: BindingTarget,
): Evaluator<PropertyKey[]> {
  if (properties.length > 1) return yield* PropertyBindingInitialization_List(properties, value, envRecord);
  if (properties[0].shorthand) return yield* PropertyBindingInitialization_Shorthand(properties[0], value, envRecord);
  return yield* PropertyBindingInitialization_Keyed(properties[0], value, envRecord);
}

/**
 * @spec sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization BindingPropertyList : BindingPropertyList , BindingProperty
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* PropertyBindingInitialization_List(
  properties: readonly AssignmentProperty[],
  value: Value,
  envRecord: BindingTarget,
): Evaluator<PropertyKey[]> {
  const last = properties.length - 1;
  const boundNames: PropertyKey[] = [];
  // 1. left to right, so a default can use the names before it
  for (let index = 0; index < last; index++) {
    boundNames.push(...(yield* PropertyBindingInitialization([properties[index]], value, envRecord)));
  }
  // 2.
  const nextNames = yield* PropertyBindingInitialization([properties[last]], value, envRecord);
  // 3.
  return boundNames.concat(nextNames);
}

/**
 * @spec sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization BindingProperty : SingleNameBinding
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* PropertyBindingInitialization_Shorthand(
  node: AssignmentProperty,
  value: Value,
  envRecord: BindingTarget,
): Evaluator<PropertyKey[]> {
  // 1.
  const { name } = node.key as Identifier;
  // 2.
  yield* KeyedBindingInitialization_Name(node.value, value, envRecord, name);
  // 3.
  return [name];
}

/**
 * @spec sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization BindingProperty : PropertyName : BindingElement
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* PropertyBindingInitialization_Keyed(
  node: AssignmentProperty,
  value: Value,
  envRecord: BindingTarget,
): Evaluator<PropertyKey[]> {
  // 1.
  const propertyKey = yield* evaluatePropertyName(node);
  // 2.
  yield* KeyedBindingInitialization(node.value, value, envRecord, propertyKey);
  // 3.
  return [propertyKey];
}

function* KeyedBindingInitialization(
  node: Pattern,
  value: Value,
  envRecord: BindingTarget,
  propertyName: PropertyKey,
): Evaluator<void> {
  if (IsDestructuring(targetOf(node)))
    return yield* KeyedBindingInitialization_Pattern(node, value, envRecord, propertyName);
  return yield* KeyedBindingInitialization_Name(node, value, envRecord, propertyName);
}

/** @spec sec-destructuring-binding-patterns-runtime-semantics-restbindinginitialization */
export function RestBindingInitialization(
  node: RestElement,
  value: Value,
  envRecord: BindingTarget,
  excludedNames: PropertyKey[],
): void {
  // 1.
  const lhs = ResolveBinding((node.argument as Identifier).name, node.strict, envRecord);
  // 2. a plain object, whatever the prototype of the source
  const restObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 3. what is own and enumerable, less the keys that the pattern named
  CopyDataProperties(restObj, value, excludedNames);
  // 4.
  if (envRecord === undefined) return PutValue(lhs, restObj);
  // 5.
  InitializeReferencedBinding(lhs, restObj);
}

/**
 * @spec sec-runtime-semantics-keyedbindinginitialization BindingElement
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* KeyedBindingInitialization_Pattern(
  node: Pattern,
  value: Value,
  envRecord: BindingTarget,
  propertyName: PropertyKey,
): Evaluator<void> {
  const initializer = initializerOf(node);
  at(node);
  // 1.
  value = GetV(value, propertyName);
  // 2. a default replaces undefined only, not null
  if (initializer !== undefined && value === undefined) {
    // 2.a.
    const defaultValue = yield* Evaluation(initializer);
    // 2.b.
    value = GetValue(defaultValue);
  }
  // 3.
  yield* BindingInitialization(targetOf(node), value, envRecord);
}

/**
 * @spec sec-runtime-semantics-keyedbindinginitialization SingleNameBinding
 * @shortcut evaluator/fast-paths/patterns.ts
 */
export function* KeyedBindingInitialization_Name(
  node: Pattern,
  value: Value,
  envRecord: BindingTarget,
  propertyName: PropertyKey,
): Evaluator<void> {
  const initializer = initializerOf(node);
  at(node);
  // 1.
  const bindingId = (targetOf(node) as Identifier).name;
  // 2.
  const lhs = ResolveBinding(bindingId, node.strict, envRecord);
  // 3. an ordinary read: a getter runs, and an inherited property counts
  value = GetV(value, propertyName);
  // 4. a default replaces undefined only, not null
  if (initializer !== undefined && value === undefined) {
    // 4.a. only an anonymous function or class takes its name from the variable
    if (IsAnonymousFunctionDefinition(initializer)) {
      // 4.a.i.
      value = yield* NamedEvaluation(initializer, bindingId);
    } else {
      // 4.b.
      // 4.b.i.
      const defaultValue = yield* Evaluation(initializer);
      // 4.b.ii.
      value = GetValue(defaultValue);
    }
  }
  // 5.
  if (envRecord === undefined) return PutValue(lhs, value);
  // 6.
  InitializeReferencedBinding(lhs, value);
}
