import {
  activeFunctionObject,
  type Arguments,
  ArrayCreate,
  Call,
  completionOf,
  Construct,
  type Constructor,
  createError,
  createIndex,
  getIndex,
  GetIteratorFromMethod,
  GetMethod,
  GetPrototypeFromConstructor,
  IfAbruptCloseIterator,
  IsArray,
  IsConstructor,
  isDone,
  isNullish,
  IteratorClose,
  IteratorStepValue,
  LengthOfArrayLike,
  type ObjectValue,
  requireCallable,
  SameValueZero,
  Symbols,
  ThrowCompletion,
  throwRangeError,
  throwTypeError,
  ToObject,
  ToUint32,
  type Value,
} from '../../spec/index.ts';
import { setLength } from './storage.ts';

/**
 * @spec sec-array
 * @shortcut spec/objects/array-create.ts
 */
export function Array_constructor(values: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1. a plain call constructs too
  newTarget ??= activeFunctionObject();
  // 2.
  const proto = GetPrototypeFromConstructor(newTarget, '%Array.prototype%');
  // 3.
  const numberOfArgs = values.length;
  // 4. with no argument, the array is empty
  if (numberOfArgs === 0) return ArrayCreate(0, proto);
  // 5. a lone argument has a meaning of its own
  if (numberOfArgs === 1) {
    // 5.a.
    const length = values[0];
    // 5.b.
    const array = ArrayCreate(0, proto);
    let intLength = 1;
    // 5.c. only a number is taken for a length
    if (typeof length !== 'number') {
      // 5.c.i-ii. it is the sole element
      createIndex(array, 0, length);
    } else {
      // 5.d. a lone number is the length
      // 5.d.i.
      intLength = ToUint32(length);
      // 5.d.ii. a length must be a whole number from 0 to 2 ** 32 - 1
      if (!SameValueZero(intLength, length)) throwRangeError(`${length} is not a valid array length`);
    }
    // 5.e. setting the length creates no elements, only holes
    setLength(array, intLength);
    // 5.f.
    return array;
  }
  // 6-7. two or more arguments are always the elements
  const array = ArrayCreate(numberOfArgs, proto);
  // 8.
  let k = 0;
  // 9.
  while (k < numberOfArgs) {
    // 9.a-c.
    createIndex(array, k, values[k]);
    // 9.d.
    k++;
  }
  // 10-11.
  return array;
}

/** @spec sec-array.from */
export function Array_from([items, mapper, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const ctor = thisValue;
  let mapping;
  // 2.
  if (mapper === undefined) {
    // 2.a.
    mapping = false;
  } else {
    // 3.
    // 3.a.
    requireCallable(mapper, 'the mapper');
    // 3.b.
    mapping = true;
  }
  // 4. an iterator is preferred to a length
  if (isNullish(items)) throwTypeError(`${items} is neither iterable nor array-like`);
  const usingIterator = GetMethod(items, Symbols.iterator);
  // 5.
  if (usingIterator !== undefined) {
    let array: ObjectValue;
    // 5.a.
    if (IsConstructor(ctor)) {
      // 5.a.i.
      array = Construct(ctor);
    } else {
      // 5.b.
      // 5.b.i.
      array = ArrayCreate(0);
    }
    // 5.c.
    const iteratorRecord = GetIteratorFromMethod(items, usingIterator);
    // 5.d.
    let k = 0;
    // 5.e.
    for (;;) {
      // 5.e.i.
      if (k >= Number.MAX_SAFE_INTEGER) {
        // 5.e.i.1.
        const error = new ThrowCompletion(createError('TypeError', 'the iterable has more than 2 ** 53 - 1 values'));
        // 5.e.i.2.
        return IteratorClose(iteratorRecord, error);
      }
      // 5.e.ii-iii.
      const next = IteratorStepValue(iteratorRecord);
      // 5.e.iv.
      if (isDone(next)) {
        // 5.e.iv.1.
        setLength(array, k);
        // 5.e.iv.2.
        return array;
      }
      let mappedValue: Value;
      // 5.e.v.
      if (mapping) {
        // 5.e.v.1.
        const mapped: Value | ThrowCompletion = completionOf((): Value => Call(mapper, thisArg, [next, k]));
        // 5.e.v.2.
        IfAbruptCloseIterator(mapped, iteratorRecord);
        mappedValue = mapped;
      } else {
        // 5.e.vi-vi.
        mappedValue = next;
      }
      // 5.e.vii.
      const defineStatus: void | ThrowCompletion = completionOf((): void => createIndex(array, k, mappedValue));
      // 5.e.viii.
      IfAbruptCloseIterator(defineStatus, iteratorRecord);
      // 5.e.ix.
      k++;
    }
  }
  // 6-7. not iterable, so it is read by index
  const arrayLike = ToObject(items);
  // 8.
  const length = LengthOfArrayLike(arrayLike);
  let array;
  // 9.
  if (IsConstructor(ctor)) {
    // 9.a.
    array = Construct(ctor, [length]);
  } else {
    // 10.
    // 10.a.
    array = ArrayCreate(length);
  }
  // 11.
  let k = 0;
  // 12.
  while (k < length) {
    // 12.a-b. a hole reads as undefined, so the result has none
    const kValue = getIndex(arrayLike, k);
    let mappedValue;
    // 12.c.
    if (mapping) {
      // 12.c.i.
      mappedValue = Call(mapper, thisArg, [kValue, k]);
    } else {
      // 12.d-d.
      mappedValue = kValue;
    }
    // 12.e.
    createIndex(array, k, mappedValue);
    // 12.f.
    k++;
  }
  // 13.
  setLength(array, length);
  // 14.
  return array;
}

/** @spec sec-array.isarray */
export function Array_isArray([arg]: Arguments): Value {
  // 1.
  return IsArray(arg);
}

/** @spec sec-array.of */
export function Array_of(items: Arguments, thisValue: Value): Value {
  // 1-2.
  const length = items.length;
  // 3.
  const ctor = thisValue;
  let array;
  // 4.
  if (IsConstructor(ctor)) {
    // 4.a.
    array = Construct(ctor, [length]);
  } else {
    // 5.
    // 5.a.
    array = ArrayCreate(length);
  }
  // 6.
  let k = 0;
  // 7.
  while (k < length) {
    // 7.a-c.
    createIndex(array, k, items[k]);
    // 7.d.
    k++;
  }
  // 8.
  setLength(array, length);
  // 9.
  return array;
}

/** @spec sec-get-array-%symbol.species% */
export function get_Array_species(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}
