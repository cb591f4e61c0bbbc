import type { ArrayExpression, Expression, SpreadElement } from '../../parser/index.ts';
import {
  ArrayCreate,
  type ArrayObject,
  createIndex,
  type Evaluator,
  GetIterator,
  GetValue,
  isDone,
  IteratorStepValue,
  Set,
  type Value,
} from '../../spec/index.ts';
import { at } from '../position.ts';
import { endsInComma, holesBefore } from '../productions.ts';
import { Evaluation } from './dispatch.ts';

type Elements = ArrayExpression['elements'];

export function* Evaluation_ArrayLiteral(node: ArrayExpression): Evaluator<Value> {
  const holes = holesBefore(node.elements, node.elements.length);
  if (holes === node.elements.length) return Evaluation_ArrayOfHoles(node, holes);
  return endsInComma(node)
    ? yield* Evaluation_ArrayEndingInComma(node, holes)
    : yield* Evaluation_ArrayOfElements(node);
}

/**
 * @spec sec-array-initializer-runtime-semantics-evaluation ArrayLiteral : [ Elision? ]
 * @shortcut evaluator/fast-paths/literals.ts
 */
function Evaluation_ArrayOfHoles(node: ArrayExpression, holes: number): Value {
  at(node);
  // 1.
  const array = ArrayCreate(0);
  // 2.
  if (holes > 0) {
    // 2.a.
    ArrayAccumulation_Elision(holes, array, 0);
  }
  // 3.
  return array;
}

/**
 * @spec sec-array-initializer-runtime-semantics-evaluation ArrayLiteral : [ ElementList ]
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* Evaluation_ArrayOfElements(node: ArrayExpression): Evaluator<Value> {
  // 1.
  const array = ArrayCreate(0);
  // 2.
  yield* ArrayAccumulation(node.elements, array);
  // 3.
  return array;
}

/**
 * @spec sec-array-initializer-runtime-semantics-evaluation ArrayLiteral : [ ElementList , Elision? ]
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* Evaluation_ArrayEndingInComma(node: ArrayExpression, holes: number): Evaluator<Value> {
  // 1.
  const array = ArrayCreate(0);
  // 2.
  const nextIndex = yield* ArrayAccumulation(node.elements, array);
  // 3. one comma at the end adds nothing; each further one adds a hole
  if (holes > 0) {
    // 3.a.
    ArrayAccumulation_Elision(holes, array, nextIndex);
  }
  // 4.
  return array;
}

/** The spec recurses over the ElementList. Here a loop hands each production the index that those before it reached. */
function* ArrayAccumulation(elements: Elements, array: ArrayObject): Evaluator<number> {
  let nextIndex = 0;
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    if (element === null) continue;
    const holes = holesBefore(elements, index);
    const isFirst = holes === index;
    if (element.type === 'SpreadElement') {
      if (isFirst) nextIndex = yield* ArrayAccumulation_FirstSpread(element, holes, array, nextIndex);
      else nextIndex = yield* ArrayAccumulation_NextSpread(element, holes, array, nextIndex);
    } else if (isFirst) nextIndex = yield* ArrayAccumulation_First(element, holes, array, nextIndex);
    else nextIndex = yield* ArrayAccumulation_Next(element, holes, array, nextIndex);
  }
  return nextIndex;
}

function ArrayAccumulation_Elision(holes: number, array: ArrayObject, nextIndex: number): number {
  return holes === 1 ? ArrayAccumulation_Hole(array, nextIndex) : ArrayAccumulation_Holes(holes, array, nextIndex);
}

/** @spec sec-runtime-semantics-arrayaccumulation Elision : , */
export function ArrayAccumulation_Hole(array: ArrayObject, nextIndex: number): number {
  // 1.
  const length = nextIndex + 1;
  // 2. a hole only makes the array longer: no element is there, not even undefined
  Set(array, 'length', length, true);
  // 3-4.
  return length;
}

/**
 * @spec sec-runtime-semantics-arrayaccumulation Elision : Elision ,
 * @shortcut evaluator/fast-paths/literals.ts
 */
function ArrayAccumulation_Holes(holes: number, array: ArrayObject, nextIndex: number): number {
  // 1. only the last hole of a run sets the length
  return ArrayAccumulation_Hole(array, nextIndex + holes - 1);
}

/**
 * @spec sec-runtime-semantics-arrayaccumulation ElementList : Elision? AssignmentExpression
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* ArrayAccumulation_First(
  node: Expression,
  holes: number,
  array: ArrayObject,
  nextIndex: number,
): Evaluator<number> {
  // 1.
  if (holes > 0) {
    // 1.a.
    nextIndex = ArrayAccumulation_Elision(holes, array, nextIndex);
  }
  // 2.
  const initResult = yield* Evaluation(node);
  // 3.
  const initValue = GetValue(initResult);
  // 4. defined, not assigned, so no setter on a prototype runs
  createIndex(array, nextIndex, initValue);
  // 5.
  return nextIndex + 1;
}

/**
 * @spec sec-runtime-semantics-arrayaccumulation ElementList : Elision? SpreadElement
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* ArrayAccumulation_FirstSpread(
  node: SpreadElement,
  holes: number,
  array: ArrayObject,
  nextIndex: number,
): Evaluator<number> {
  // 1.
  if (holes > 0) {
    // 1.a.
    nextIndex = ArrayAccumulation_Elision(holes, array, nextIndex);
  }
  // 2.
  return yield* ArrayAccumulation_Spread(node, array, nextIndex);
}

/**
 * @spec sec-runtime-semantics-arrayaccumulation ElementList : ElementList , Elision? AssignmentExpression
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* ArrayAccumulation_Next(
  node: Expression,
  holes: number,
  array: ArrayObject,
  nextIndex: number,
): Evaluator<number> {
  // 1. the elements to its left are in place
  // 2.
  if (holes > 0) {
    // 2.a.
    nextIndex = ArrayAccumulation_Elision(holes, array, nextIndex);
  }
  // 3.
  const initResult = yield* Evaluation(node);
  // 4.
  const initValue = GetValue(initResult);
  // 5. defined, not assigned, so no setter on a prototype runs
  createIndex(array, nextIndex, initValue);
  // 6.
  return nextIndex + 1;
}

/**
 * @spec sec-runtime-semantics-arrayaccumulation ElementList : ElementList , Elision? SpreadElement
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* ArrayAccumulation_NextSpread(
  node: SpreadElement,
  holes: number,
  array: ArrayObject,
  nextIndex: number,
): Evaluator<number> {
  // 1. the elements to its left are in place
  // 2.
  if (holes > 0) {
    // 2.a.
    nextIndex = ArrayAccumulation_Elision(holes, array, nextIndex);
  }
  // 3.
  return yield* ArrayAccumulation_Spread(node, array, nextIndex);
}

/** @spec sec-runtime-semantics-arrayaccumulation SpreadElement */
export function* ArrayAccumulation_Spread(
  node: SpreadElement,
  array: ArrayObject,
  nextIndex: number,
): Evaluator<number> {
  // 1.
  const spreadRef = yield* Evaluation(node.argument);
  // 2.
  const spreadObj = GetValue(spreadRef);
  at(node);
  // 3. it goes through the iterator, so a string gives code points and a hole becomes undefined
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
