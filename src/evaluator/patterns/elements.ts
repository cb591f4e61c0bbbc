/** What binding patterns and assignment patterns share. */

import type {
  ArrayPattern,
  AssignmentProperty,
  Expression,
  ObjectPattern,
  Pattern,
  RestElement,
} from '../../parser/index.ts';
import {
  type Arguments,
  type ArrayObject,
  CreateArrayFromList,
  type Done,
  DONE,
  isNullish,
  type IteratorRecord,
  IteratorStep,
  IteratorStepValue,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { at } from '../position.ts';

/**
 * The arguments of a call, as the source of values for its parameters. No program can reach the generator that the spec
 * makes for them, so none is made, and a trace shows no calls of its `next`.
 * @covers sec-createlistiteratorRecord
 */
export class ListIterator {
  done = false;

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
    if (this.index < this.list.length) return this.list[this.index++];
    this.done = true;
    return DONE;
  }
}

export type ValueSource = IteratorRecord | ListIterator;

/** IteratorStepValue, for either kind of source. */
export function stepValue(source: ValueSource): Value | Done {
  return source instanceof ListIterator ? source.next() : IteratorStepValue(source);
}

/** The spec recurses over the commas. Here a loop runs each production after those before it. */
export function IteratorDestructuringAssignmentEvaluation_Elision(holes: number, iteratorRecord: IteratorRecord): void {
  IteratorDestructuringAssignmentEvaluation_FirstHole(iteratorRecord);
  for (let count = 1; count < holes; count++) IteratorDestructuringAssignmentEvaluation_NextHole(iteratorRecord);
}

/** @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation Elision : , */
function IteratorDestructuringAssignmentEvaluation_FirstHole(iteratorRecord: IteratorRecord): void {
  // 1. a hole still takes a turn of the iterator, unless that has ended
  if (!iteratorRecord.done) {
    // 1.a. the value is not read
    IteratorStep(iteratorRecord);
  }
  // 2.
}

/**
 * @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation Elision : Elision ,
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function IteratorDestructuringAssignmentEvaluation_NextHole(iteratorRecord: IteratorRecord): void {
  // 1. the holes to its left have had their turns
  // 2.
  if (!iteratorRecord.done) {
    // 2.a. the value is not read
    IteratorStep(iteratorRecord);
  }
  // 3.
}

/** An element of an array pattern, with the length of the Elision before it. */
export interface ElisionElement {
  readonly holes: number;
  readonly node: Pattern;
}

export interface ArrayPatternParts {
  readonly list: readonly ElisionElement[];
  /** The length of the Elision after the list. */
  readonly holes: number;
  readonly rest: RestElement | undefined;
}

export function arrayPatternParts({ elements }: ArrayPattern): ArrayPatternParts {
  const list: ElisionElement[] = [];
  let holes = 0;
  for (const node of elements) {
    if (node === null) holes++;
    else if (node.type === 'RestElement') return { list, holes, rest: node };
    else {
      list.push({ holes, node });
      holes = 0;
    }
  }
  return { list, holes, rest: undefined };
}

/** The rest element that ends a list of properties or parameters, if one does. */
export function restOf(items: readonly (AssignmentProperty | Pattern)[]): RestElement | undefined {
  const last = items.at(-1);
  return last?.type === 'RestElement' ? last : undefined;
}

export function propertyListOf({ properties }: ObjectPattern): readonly AssignmentProperty[] {
  return (restOf(properties) ? properties.slice(0, -1) : properties) as AssignmentProperty[];
}

export function targetOf(element: Pattern): Pattern {
  return element.type === 'AssignmentPattern' ? element.left : element;
}

export function initializerOf(element: Pattern): Expression | undefined {
  return element.type === 'AssignmentPattern' ? element.right : undefined;
}

/** RequireObjectCoercible, with an error that names the pattern. */
export function requireDestructurable(pattern: ObjectPattern, value: Value): void {
  at(pattern);
  if (isNullish(value)) throwTypeError(`cannot destructure ${value}`);
}
