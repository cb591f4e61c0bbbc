/** The methods of Array.prototype that call a function on each element. */

import {
  type Arguments,
  ArraySpeciesCreate,
  Call,
  createIndex,
  getIndex,
  hasIndex,
  LengthOfArrayLike,
  requireCallable,
  throwTypeError,
  ToBoolean,
  ToObject,
  type Value,
} from '../../spec/index.ts';

const NOTHING_TO_REDUCE = 'cannot reduce an array that has no elements without an initial value';

/** @spec sec-array.prototype.every */
export function Array_prototype_every([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  requireCallable(callback, 'the callback');
  // 4.
  let k = 0;
  // 5.
  while (k < length) {
    // 5.a-b.
    const kPresent = hasIndex(obj, k);
    // 5.c. holes are skipped
    if (kPresent) {
      // 5.c.i.
      const kValue = getIndex(obj, k);
      // 5.c.ii.
      const testResult = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
      // 5.c.iii.
      if (!testResult) return false;
    }
    // 5.d.
    k++;
  }
  // 6.
  return true;
}

/** @spec sec-array.prototype.filter */
export function Array_prototype_filter([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  requireCallable(callback, 'the callback');
  // 4.
  const array = ArraySpeciesCreate(obj, 0);
  // 5.
  let k = 0;
  // 6.
  let to = 0;
  // 7.
  while (k < length) {
    // 7.a-b.
    const kPresent = hasIndex(obj, k);
    // 7.c. holes are skipped
    if (kPresent) {
      // 7.c.i.
      const kValue = getIndex(obj, k);
      // 7.c.ii.
      const selected = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
      // 7.c.iii.
      if (selected) {
        // 7.c.iii.1.
        createIndex(array, to, kValue);
        // 7.c.iii.2.
        to++;
      }
    }
    // 7.d.
    k++;
  }
  // 8.
  return array;
}

/** @spec sec-array.prototype.foreach */
export function Array_prototype_forEach([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  requireCallable(callback, 'the callback');
  // 4.
  let k = 0;
  // 5.
  while (k < length) {
    // 5.a-b.
    const kPresent = hasIndex(obj, k);
    // 5.c. holes are skipped
    if (kPresent) {
      // 5.c.i.
      const kValue = getIndex(obj, k);
      // 5.c.ii.
      Call(callback, thisArg, [kValue, k, obj]);
    }
    // 5.d.
    k++;
  }
  // 6.
  return undefined;
}

/** @spec sec-array.prototype.map */
export function Array_prototype_map([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2. read once, so elements that the callback appends are not visited
  const length = LengthOfArrayLike(obj);
  // 3.
  requireCallable(callback, 'the callback');
  // 4. a subclass gets a result of its own class
  const array = ArraySpeciesCreate(obj, length);
  // 5.
  let k = 0;
  // 6.
  while (k < length) {
    // 6.a-b.
    const kPresent = hasIndex(obj, k);
    // 6.c. the callback is not called for a hole, which stays a hole
    if (kPresent) {
      // 6.c.i.
      const kValue = getIndex(obj, k);
      // 6.c.ii. the callback also gets the index and the array, whether it wants them or not
      const mappedValue = Call(callback, thisArg, [kValue, k, obj]);
      // 6.c.iii. stored even if it is undefined or a promise
      createIndex(array, k, mappedValue);
    }
    // 6.d.
    k++;
  }
  // 7.
  return array;
}

/** @spec sec-array.prototype.reduce */
export function Array_prototype_reduce(args: Arguments, thisValue: Value): Value {
  const [callback, initialValue] = args;
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  requireCallable(callback, 'the callback');
  // 4.
  if (length === 0 && args.length < 2) throwTypeError(NOTHING_TO_REDUCE);
  // 5.
  let k = 0;
  // 6.
  let accumulator: Value = undefined;
  // 7.
  if (args.length >= 2) {
    // 7.a.
    accumulator = initialValue;
  } else {
    // 8. the first element that is present starts it off
    // 8.a.
    let kPresent = false;
    // 8.b.
    while (!kPresent && k < length) {
      // 8.b.i-ii.
      kPresent = hasIndex(obj, k);
      // 8.b.iii.
      if (kPresent) {
        // 8.b.iii.1. with no initial value, the first element is taken for it
        accumulator = getIndex(obj, k);
      }
      // 8.b.iv.
      k++;
    }
    // 8.c.
    if (!kPresent) throwTypeError(NOTHING_TO_REDUCE);
  }
  // 9.
  while (k < length) {
    // 9.a-b.
    const kPresent = hasIndex(obj, k);
    // 9.c.
    if (kPresent) {
      // 9.c.i.
      const kValue = getIndex(obj, k);
      // 9.c.ii.
      accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    }
    // 9.d.
    k++;
  }
  // 10.
  return accumulator;
}

/** @spec sec-array.prototype.reduceright */
export function Array_prototype_reduceRight(args: Arguments, thisValue: Value): Value {
  const [callback, initialValue] = args;
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  requireCallable(callback, 'the callback');
  // 4.
  if (length === 0 && args.length < 2) throwTypeError(NOTHING_TO_REDUCE);
  // 5.
  let k = length - 1;
  // 6.
  let accumulator: Value = undefined;
  // 7.
  if (args.length >= 2) {
    // 7.a.
    accumulator = initialValue;
  } else {
    // 8. the last element that is present starts it off
    // 8.a.
    let kPresent = false;
    // 8.b.
    while (!kPresent && k >= 0) {
      // 8.b.i-ii.
      kPresent = hasIndex(obj, k);
      // 8.b.iii.
      if (kPresent) {
        // 8.b.iii.1. with no initial value, the last element is taken for it
        accumulator = getIndex(obj, k);
      }
      // 8.b.iv.
      k--;
    }
    // 8.c.
    if (!kPresent) throwTypeError(NOTHING_TO_REDUCE);
  }
  // 9.
  while (k >= 0) {
    // 9.a-b.
    const kPresent = hasIndex(obj, k);
    // 9.c.
    if (kPresent) {
      // 9.c.i.
      const kValue = getIndex(obj, k);
      // 9.c.ii.
      accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    }
    // 9.d.
    k--;
  }
  // 10.
  return accumulator;
}

/** @spec sec-array.prototype.some */
export function Array_prototype_some([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  // 3.
  requireCallable(callback, 'the callback');
  // 4.
  let k = 0;
  // 5.
  while (k < length) {
    // 5.a-b.
    const kPresent = hasIndex(obj, k);
    // 5.c. holes are skipped
    if (kPresent) {
      // 5.c.i.
      const kValue = getIndex(obj, k);
      // 5.c.ii.
      const testResult = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
      // 5.c.iii.
      if (testResult) return true;
    }
    // 5.d.
    k++;
  }
  // 6.
  return false;
}
