import {
  type ArrayPattern,
  type Identifier,
  IsDestructuring,
  type ObjectPattern,
  type Pattern,
  type RestElement,
} from '../../parser/index.ts';
import {
  type Environment,
  type Evaluator,
  fastPaths,
  GetIterator,
  GetV,
  InitializeReferencedBinding,
  IteratorClose,
  type IteratorRecord,
  type PropertyKey,
  PutValue,
  type Reference,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { evaluatePropertyName } from '../expressions/literals.ts';
import { resolveIdentifier } from '../expressions/primary.ts';
import { tryInitializeIdentifier, tryWriteIdentifier } from '../fast-paths/identifiers.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import {
  IteratorDestructuringAssignmentEvaluation_Elision,
  nextOrUndefined,
  remainingProperties,
  remainingValues,
  requireDestructurable,
  targetOf,
  type ValueSource,
  withDefault,
} from './elements.ts';

/**
 * Binds the names of a declaration: in `envRecord`, or by assignment if that is undefined, as for `var`.
 * @covers sec-runtime-semantics-bindinginitialization
 */
export function* BindingInitialization(
  node: Pattern,
  value: Value,
  envRecord: Environment | undefined,
): Evaluator<void> {
  if (node.type === 'Identifier') InitializeBoundName(node, value, envRecord);
  else if (node.type === 'ObjectPattern') yield* BindingInitialization_Object(node, value, envRecord);
  else yield* BindingInitialization_Array(node as ArrayPattern, value, envRecord);
}

/** @spec sec-initializeboundname */
export function InitializeBoundName(name: Identifier, value: Value, envRecord: Environment | undefined): void {
  if (fastPaths && (envRecord ? tryInitializeIdentifier(name, value) : tryWriteIdentifier(name, value))) return;
  // 1.
  if (envRecord !== undefined) {
    // 1.a-b.
    return envRecord.InitializeBinding(name.name, value);
  }
  // 2.
  const lhs = resolveIdentifier(name);
  // 3.
  PutValue(lhs, value);
}

function bindReference(lhs: Reference, value: Value, envRecord: Environment | undefined): void {
  if (envRecord === undefined) PutValue(lhs, value);
  else InitializeReferencedBinding(lhs, value);
}

/**
 * @spec sec-runtime-semantics-bindinginitialization BindingPattern : ObjectBindingPattern
 * @covers sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization
 */
function* BindingInitialization_Object(
  node: ObjectPattern,
  value: Value,
  envRecord: Environment | undefined,
): Evaluator<void> {
  const excludedNames: PropertyKey[] = [];
  // 1.
  requireDestructurable(node, value);
  // 2.
  for (const property of node.properties) {
    if (property.type === 'RestElement') return RestBindingInitialization(property, value, envRecord, excludedNames);
    const propertyKey = yield* evaluatePropertyName(property);
    if (IsDestructuring(targetOf(property.value)))
      yield* KeyedBindingInitialization_Pattern(property.value, value, envRecord, propertyKey);
    else yield* KeyedBindingInitialization_Name(property.value, value, envRecord, propertyKey);
    excludedNames.push(propertyKey);
  }
}

/** @spec sec-destructuring-binding-patterns-runtime-semantics-restbindinginitialization */
function RestBindingInitialization(
  node: RestElement,
  value: Value,
  envRecord: Environment | undefined,
  excludedNames: PropertyKey[],
): void {
  // 1.
  const lhs = resolveIdentifier(node.argument as Identifier, envRecord);
  // 2-3.
  const restObj = remainingProperties(value, excludedNames);
  // 4-5.
  bindReference(lhs, restObj, envRecord);
}

/** @spec sec-runtime-semantics-keyedbindinginitialization BindingElement */
function* KeyedBindingInitialization_Pattern(
  node: Pattern,
  value: Value,
  envRecord: Environment | undefined,
  propertyName: PropertyKey,
): Evaluator<void> {
  at(node);
  // 1.
  value = GetV(value, propertyName);
  // 2-2.
  value = yield* withDefault(node, value);
  // 3.
  yield* BindingInitialization(targetOf(node), value, envRecord);
}

/** @spec sec-runtime-semantics-keyedbindinginitialization SingleNameBinding */
function* KeyedBindingInitialization_Name(
  node: Pattern,
  value: Value,
  envRecord: Environment | undefined,
  propertyName: PropertyKey,
): Evaluator<void> {
  at(node);
  if (fastPaths && envRecord !== undefined) {
    const initial = yield* withDefault(node, GetV(value, propertyName));
    return InitializeBoundName(targetOf(node) as Identifier, initial, envRecord);
  }
  // 1-2.
  const lhs = resolveIdentifier(targetOf(node) as Identifier, envRecord);
  // 3.
  value = GetV(value, propertyName);
  // 4-4.
  value = yield* withDefault(node, value);
  // 5-6.
  bindReference(lhs, value, envRecord);
}

/** @spec sec-runtime-semantics-bindinginitialization BindingPattern : ArrayBindingPattern */
function* BindingInitialization_Array(
  node: ArrayPattern,
  value: Value,
  envRecord: Environment | undefined,
): Evaluator<void> {
  at(node);
  // 1.
  const iteratorRecord = GetIterator(value, 'sync');
  // 2.
  const result = yield* Completion(IteratorBindingInitialization(node.elements, iteratorRecord, envRecord));
  // 3.
  if (!iteratorRecord.done) return unwrap(IteratorClose(iteratorRecord, result));
  // 4.
  return unwrap(result);
}

/**
 * For the elements of an array pattern, and for the parameters of a function.
 * @covers sec-runtime-semantics-iteratorbindinginitialization
 */
export function* IteratorBindingInitialization(
  elements: readonly (Pattern | null)[],
  source: ValueSource,
  envRecord: Environment | undefined,
): Evaluator<void> {
  for (const element of elements) {
    if (element === null) IteratorDestructuringAssignmentEvaluation_Elision(source as IteratorRecord);
    else if (element.type === 'RestElement') {
      if (element.argument.type === 'Identifier')
        IteratorBindingInitialization_RestName(element.argument, source, envRecord);
      else yield* BindingInitialization(element.argument, remainingValues(source), envRecord);
    } else if (IsDestructuring(targetOf(element)))
      yield* IteratorBindingInitialization_Pattern(element, source, envRecord);
    else yield* IteratorBindingInitialization_Name(element, source, envRecord);
  }
}

/** @spec sec-runtime-semantics-iteratorbindinginitialization SingleNameBinding */
function* IteratorBindingInitialization_Name(
  node: Pattern,
  iteratorRecord: ValueSource,
  envRecord: Environment | undefined,
): Evaluator<void> {
  if (fastPaths && envRecord !== undefined) {
    const initial = yield* withDefault(node, nextOrUndefined(iteratorRecord));
    return InitializeBoundName(targetOf(node) as Identifier, initial, envRecord);
  }
  // 1-2.
  const lhs = resolveIdentifier(targetOf(node) as Identifier, envRecord);
  // 3-4.
  let v = nextOrUndefined(iteratorRecord);
  // 5-5.
  v = yield* withDefault(node, v);
  // 6-7.
  bindReference(lhs, v, envRecord);
}

/** @spec sec-runtime-semantics-iteratorbindinginitialization BindingElement : BindingPattern */
function* IteratorBindingInitialization_Pattern(
  node: Pattern,
  iteratorRecord: ValueSource,
  envRecord: Environment | undefined,
): Evaluator<void> {
  // 1-2.
  let v = nextOrUndefined(iteratorRecord);
  // 3-3.
  v = yield* withDefault(node, v);
  // 4.
  yield* BindingInitialization(targetOf(node), v, envRecord);
}

/** @spec sec-runtime-semantics-iteratorbindinginitialization BindingRestElement : ... BindingIdentifier */
function IteratorBindingInitialization_RestName(
  node: Identifier,
  iteratorRecord: ValueSource,
  envRecord: Environment | undefined,
): void {
  // 1.
  const lhs = resolveIdentifier(node, envRecord);
  // 2-4.
  bindReference(lhs, remainingValues(iteratorRecord), envRecord);
}
