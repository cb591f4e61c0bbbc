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

/** @spec sec-array */
export function Array_constructor(values: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1. a plain call constructs too
  newTarget ??= activeFunctionObject();
  // 2.
  const proto = GetPrototypeFromConstructor(newTarget, '%Array.prototype%');
  // 3.
  const numberOfArgs = values.length;
  // 4.
  if (numberOfArgs === 0) return ArrayCreate(0, proto);
  // 5.
  if (numberOfArgs === 1) {
    // 5.a.
    const length = values[0];
    // 5.b.
    const array = ArrayCreate(0, proto);
    let intLength = 1;
    // 5.c. anything but a number is the sole element
    if (typeof length !== 'number') {
      // 5.c.i-ii.
      createIndex(array, 0, length);
    } else {
      // 5.d. a lone number is the length
      // 5.d.i.
      intLength = ToUint32(length);
      // 5.d.ii.
      if (!SameValueZero(intLength, length)) throwRangeError(`${length} is not a valid array length`);
    }
    // 5.e.
    setLength(array, intLength);
    // 5.f.
    return array;
  }
  // 6-7.
  const array = ArrayCreate(numberOfArgs, proto);
  // 8-9.
  for (let k = 0; k < numberOfArgs; k++) createIndex(array, k, values[k]);
  // 10-11.
  return array;
}

/** @spec sec-array.from */
export function Array_from([items, mapper, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const ctor = thisValue;
  // 2-3.
  const mapping = mapper !== undefined;
  if (mapping) requireCallable(mapper, 'the mapper');
  if (isNullish(items)) throwTypeError(`${items} is neither iterable nor array-like`);
  // 4.
  const usingIterator = GetMethod(items, Symbols.iterator);
  // 5.
  if (usingIterator !== undefined) {
    // 5.a-b.
    const array = IsConstructor(ctor) ? Construct(ctor) : ArrayCreate(0);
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
  // 9-10.
  const array = IsConstructor(ctor) ? Construct(ctor, [length]) : ArrayCreate(length);
  // 11.
  let k = 0;
  // 12.
  while (k < length) {
    // 12.a-b.
    const kValue = getIndex(arrayLike, k);
    // 12.c-d.
    const mappedValue = mapping ? Call(mapper, thisArg, [kValue, k]) : kValue;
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
  // 4-5.
  const array = IsConstructor(ctor) ? Construct(ctor, [length]) : ArrayCreate(length);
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
