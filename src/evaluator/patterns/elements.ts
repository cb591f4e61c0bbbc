/** What binding patterns and assignment patterns share. */

import type { ObjectPattern, Pattern } from '../../parser/index.ts';
import {
  type Arguments,
  ArrayCreate,
  type ArrayObject,
  CopyDataProperties,
  CreateArrayFromList,
  createIndex,
  type Done,
  DONE,
  type Evaluator,
  fastPaths,
  intrinsic,
  isDone,
  isNullish,
  type IteratorRecord,
  IteratorStep,
  IteratorStepValue,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PropertyKey,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { evaluateNamed, nameOfTarget } from '../expressions/naming.ts';
import { at } from '../position.ts';

/**
 * The arguments of a call, as the source of values for its parameters. No program can reach the iterator that the spec
 * makes for them.
 * @covers sec-createlistiteratorRecord
 */
export class ListIterator {
  constructor(
    private readonly list: Arguments,
    private index = 0,
  ) {}

  takeRest(): ArrayObject {
    const rest = this.list.slice(this.index);
    this.index = this.list.length;
    return CreateArrayFromList(rest);
  }

  next(): Value | Done {
    return this.index < this.list.length ? this.list[this.index++] : DONE;
  }
}

export type ValueSource = IteratorRecord | ListIterator;

function step(source: ValueSource): Value | Done {
  if (source instanceof ListIterator) return source.next();
  return source.done ? DONE : IteratorStepValue(source);
}

/** The next value, or undefined once the iterator is done. */
export function nextOrUndefined(source: ValueSource): Value {
  const next = step(source);
  return isDone(next) ? undefined : next;
}

/** A new array of the values that are left. */
export function remainingValues(source: ValueSource): ArrayObject {
  if (fastPaths && source instanceof ListIterator) return source.takeRest();
  const array = ArrayCreate(0);
  for (let n = 0, next = step(source); !isDone(next); next = step(source)) createIndex(array, n++, next);
  return array;
}

/** @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation Elision : , */
export function IteratorDestructuringAssignmentEvaluation_Elision(iteratorRecord: IteratorRecord): void {
  // 1.
  if (!iteratorRecord.done) {
    // 1.a. the value is not read
    IteratorStep(iteratorRecord);
  }
  // 2.
}

export function targetOf(element: Pattern): Pattern {
  return element.type === 'AssignmentPattern' ? element.left : element;
}

/** The value, or the element's default if the value is undefined. */
export function* withDefault(element: Pattern, value: Value): Evaluator<Value> {
  if (element.type !== 'AssignmentPattern' || value !== undefined) return value;
  return yield* evaluateNamed(element.right, nameOfTarget(element.left));
}

/** RequireObjectCoercible, with an error that names the pattern. */
export function requireDestructurable(pattern: ObjectPattern, value: Value): void {
  at(pattern);
  if (isNullish(value)) throwTypeError(`cannot destructure ${value}`);
}

/** A new object with the own enumerable properties that the pattern has not taken. */
export function remainingProperties(value: Value, excludedNames: readonly PropertyKey[]): ObjectValue {
  const restObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  CopyDataProperties(restObj, value, excludedNames);
  return restObj;
}
