/** Patterns and parameters in plain loops, and the names that they bind without Reference Records. */

import type { ArrayPattern, Identifier, ObjectPattern, Pattern } from '../../parser/index.ts';
import {
  DONE,
  type Evaluator,
  GetIterator,
  GetV,
  isDone,
  IteratorClose,
  type IteratorRecord,
  type PropertyKey,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { evaluatePropertyName } from '../expressions/literals.ts';
import { evaluateNamed, nameOfTarget } from '../expressions/naming.ts';
import {
  IteratorDestructuringAssignmentEvaluation_Element,
  IteratorDestructuringAssignmentEvaluation_Rest,
} from '../patterns/array-assignment.ts';
import {
  type BindingTarget,
  InitializeBoundName,
  KeyedBindingInitialization_Name,
  RestBindingInitialization,
} from '../patterns/binding.ts';
import {
  IteratorDestructuringAssignmentEvaluation_Elision,
  ListIterator,
  requireDestructurable,
  stepValue,
  targetOf,
  type ValueSource,
} from '../patterns/elements.ts';
import {
  IteratorBindingInitialization_Element,
  IteratorBindingInitialization_Rest,
} from '../patterns/iterator-binding.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { tryInitializeIdentifier, tryWriteIdentifier } from './identifiers.ts';

/** BindingInitialization. An `envRecord` is the running context's own. */
export function* bindPattern(node: Pattern, value: Value, envRecord: BindingTarget): Evaluator<void> {
  if (node.type === 'ObjectPattern') return yield* bindProperties(node, value, envRecord);
  if (node.type === 'ArrayPattern') return yield* bindIterable(node, value, envRecord);
  const id = node as Identifier;
  const isBound = envRecord === undefined ? tryWriteIdentifier(id, value) : tryInitializeIdentifier(id, value);
  if (!isBound) InitializeBoundName(id, value, envRecord);
}

/** A name that is assigned to must be resolved before its value is fetched, which only the steps do. */
function needsReference(element: Pattern, envRecord: BindingTarget): boolean {
  return envRecord === undefined && targetOf(element).type === 'Identifier';
}

function* bindElement(element: Pattern, value: Value, envRecord: BindingTarget): Evaluator<void> {
  if (element.type !== 'AssignmentPattern') return yield* bindPattern(element, value, envRecord);
  if (value === undefined) value = yield* evaluateNamed(element.right, nameOfTarget(element.left));
  return yield* bindPattern(element.left, value, envRecord);
}

function* bindProperties(node: ObjectPattern, value: Value, envRecord: BindingTarget): Evaluator<void> {
  const excludedNames: PropertyKey[] = [];
  requireDestructurable(node, value);
  for (const property of node.properties) {
    if (property.type === 'RestElement') return RestBindingInitialization(property, value, envRecord, excludedNames);
    const key = yield* evaluatePropertyName(property);
    at(property.value);
    if (needsReference(property.value, envRecord))
      yield* KeyedBindingInitialization_Name(property.value, value, envRecord, key);
    else yield* bindElement(property.value, GetV(value, key), envRecord);
    excludedNames.push(key);
  }
}

function* bindIterable(node: ArrayPattern, value: Value, envRecord: BindingTarget): Evaluator<void> {
  at(node);
  const iteratorRecord = GetIterator(value, 'sync');
  const result = yield* Completion(bindElements(node.elements, iteratorRecord, envRecord));
  return unwrap(iteratorRecord.done ? result : IteratorClose(iteratorRecord, result));
}

/** IteratorBindingInitialization, of the elements of an array pattern or the parameters of a function. */
export function* bindElements(
  elements: readonly (Pattern | null)[],
  source: ValueSource,
  envRecord: BindingTarget,
): Evaluator<void> {
  for (const element of elements) {
    if (element === null) {
      IteratorDestructuringAssignmentEvaluation_Elision(1, source as IteratorRecord);
    } else if (element.type === 'RestElement') {
      if (source instanceof ListIterator) yield* bindPattern(element.argument, source.takeRest(), envRecord);
      else yield* IteratorBindingInitialization_Rest(element, source, envRecord);
    } else if (needsReference(element, envRecord)) {
      yield* IteratorBindingInitialization_Element(element, source, envRecord);
    } else {
      const next = source.done ? DONE : stepValue(source);
      yield* bindElement(element, isDone(next) ? undefined : next, envRecord);
    }
  }
}

/** DestructuringAssignmentEvaluation of an array pattern, whichever production it is. */
export function* assignIterable(node: ArrayPattern, value: Value): Evaluator<void> {
  const iteratorRecord = GetIterator(value, 'sync');
  const result = yield* Completion(assignElements(node, iteratorRecord));
  return unwrap(iteratorRecord.done ? result : IteratorClose(iteratorRecord, result));
}

function* assignElements({ elements }: ArrayPattern, iteratorRecord: IteratorRecord): Evaluator<void> {
  for (const element of elements) {
    if (element === null) IteratorDestructuringAssignmentEvaluation_Elision(1, iteratorRecord);
    else if (element.type === 'RestElement')
      yield* IteratorDestructuringAssignmentEvaluation_Rest(element, iteratorRecord);
    else yield* IteratorDestructuringAssignmentEvaluation_Element(element, iteratorRecord);
  }
}
