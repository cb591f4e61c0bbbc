/** The methods of %TypedArray%.prototype that make a string. */

import {
  type Arguments,
  getIndex,
  Invoke,
  ToString,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-%typedarray%.prototype.join */
export function TypedArray_prototype_join([separator]: Arguments, thisValue: Value): Value {
  // 1-2.
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  // 3.
  const length = TypedArrayLength(taRecord);
  let sep;
  // 4.
  if (separator === undefined) sep = ',';
  // 5.
  else sep = ToString(separator);
  // 6.
  let result = '';
  // 7.
  let k = 0;
  // 8.
  while (k < length) {
    // 8.a.
    if (k > 0) result += sep;
    // 8.b.
    const element = getIndex(obj, k);
    // 8.c-c.
    if (element !== undefined) result += ToString(element);
    // 8.d.
    k++;
  }
  // 9.
  return result;
}

/** @spec sec-%typedarray%.prototype.tolocalestring */
export function TypedArray_prototype_toLocaleString(_args: Arguments, thisValue: Value): Value {
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const length = TypedArrayLength(taRecord);
  let result = '';
  for (let k = 0; k < length; k++) {
    if (k > 0) result += ',';
    const element = getIndex(taRecord.object, k);
    if (element !== undefined) result += ToString(Invoke(element, 'toLocaleString'));
  }
  return result;
}
