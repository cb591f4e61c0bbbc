/** The methods of %TypedArray%.prototype that pass every element to a callback, or to an iterator's user. */

import {
  append,
  type Arguments,
  Call,
  getIndex,
  requireCallable,
  setIndex,
  throwTypeError,
  ToBoolean,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../spec/index.ts';
import { CreateArrayIterator } from '../array/iterator.ts';
import { TypedArraySpeciesCreate } from './creating.ts';

/** @spec sec-%typedarray%.prototype.entries */
export function TypedArray_prototype_entries(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3.
  return CreateArrayIterator(obj, 'key+value');
}

/** @spec sec-%typedarray%.prototype.keys */
export function TypedArray_prototype_keys(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3.
  return CreateArrayIterator(obj, 'key');
}

/** @spec sec-%typedarray%.prototype.values */
export function TypedArray_prototype_values(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3.
  return CreateArrayIterator(obj, 'value');
}

/** @spec sec-%typedarray%.prototype.every */
export function TypedArray_prototype_every([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  requireCallable(callback, 'the callback');
  // 5.
  let k = 0;
  // 6.
  while (k < length) {
    // 6.a-b.
    const kValue = getIndex(obj, k);
    // 6.c.
    const testResult = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
    // 6.d.
    if (!testResult) return false;
    // 6.e.
    k++;
  }
  // 7.
  return true;
}

/** @spec sec-%typedarray%.prototype.some */
export function TypedArray_prototype_some([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  requireCallable(callback, 'the callback');
  // 5.
  let k = 0;
  // 6.
  while (k < length) {
    // 6.a-b.
    const kValue = getIndex(obj, k);
    // 6.c.
    const testResult = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
    // 6.d.
    if (testResult) return true;
    // 6.e.
    k++;
  }
  // 7.
  return false;
}

/** @spec sec-%typedarray%.prototype.filter */
export function TypedArray_prototype_filter([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  requireCallable(callback, 'the callback');
  // 5-6.
  const kept: Value[] = [];
  // 7.
  let k = 0;
  // 8.
  while (k < length) {
    // 8.a-b.
    const kValue = getIndex(obj, k);
    // 8.c.
    const selected = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
    // 8.d-d.
    if (selected) append(kept, kValue);
    // 8.e.
    k++;
  }
  // 9.
  const result = TypedArraySpeciesCreate(obj, [kept.length]);
  // 10.
  let n = 0;
  // 11.
  for (const element of kept) {
    // 11.a.
    setIndex(result, n, element);
    // 11.b.
    n++;
  }
  // 12.
  return result;
}

/** @spec sec-%typedarray%.prototype.foreach */
export function TypedArray_prototype_forEach([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  requireCallable(callback, 'the callback');
  // 5.
  let k = 0;
  // 6.
  while (k < length) {
    // 6.a-b. undefined if the buffer has shrunk in the meantime
    const kValue = getIndex(obj, k);
    // 6.c.
    Call(callback, thisArg, [kValue, k, obj]);
    // 6.d.
    k++;
  }
  // 7.
  return undefined;
}

/** @spec sec-%typedarray%.prototype.map */
export function TypedArray_prototype_map([callback, thisArg]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  requireCallable(callback, 'the callback');
  // 5.
  const result = TypedArraySpeciesCreate(obj, [length]);
  // 6.
  let k = 0;
  // 7.
  while (k < length) {
    // 7.a-b.
    const kValue = getIndex(obj, k);
    // 7.c.
    const mappedValue = Call(callback, thisArg, [kValue, k, obj]);
    // 7.d.
    setIndex(result, k, mappedValue);
    // 7.e.
    k++;
  }
  // 8.
  return result;
}

function throwNothingToReduce(): never {
  throwTypeError('cannot reduce an empty typed array without an initial value');
}

/** @spec sec-%typedarray%.prototype.reduce */
export function TypedArray_prototype_reduce(args: Arguments, thisValue: Value): Value {
  const [callback, initialValue] = args;
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  requireCallable(callback, 'the callback');
  // 5.
  if (length === 0 && args.length < 2) throwNothingToReduce();
  // 6.
  let k = 0;
  // 7-9.
  let accumulator = args.length >= 2 ? initialValue : getIndex(obj, k++);
  // 10.
  while (k < length) {
    // 10.a-b.
    const kValue = getIndex(obj, k);
    // 10.c.
    accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    // 10.d.
    k++;
  }
  // 11.
  return accumulator;
}

/** @spec sec-%typedarray%.prototype.reduceright */
export function TypedArray_prototype_reduceRight(args: Arguments, thisValue: Value): Value {
  const [callback, initialValue] = args;
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4.
  requireCallable(callback, 'the callback');
  // 5.
  if (length === 0 && args.length < 2) throwNothingToReduce();
  // 6.
  let k = length - 1;
  // 7-9.
  let accumulator = args.length >= 2 ? initialValue : getIndex(obj, k--);
  // 10.
  while (k >= 0) {
    // 10.a-b.
    const kValue = getIndex(obj, k);
    // 10.c.
    accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    // 10.d.
    k--;
  }
  // 11.
  return accumulator;
}
