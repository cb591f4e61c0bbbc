/** The methods of Array.prototype that make a string. */

import {
  type Arguments,
  Call,
  type Empty,
  fastPaths,
  Get,
  getIndex,
  intrinsic,
  Invoke,
  IsCallable,
  isNullish,
  LengthOfArrayLike,
  ToObject,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { isDenseArray } from './storage.ts';

/** Whether join would convert the element without running guest code or throwing. */
function isPlainText(element: Value | Empty): boolean {
  return typeof element === 'string' || typeof element === 'number';
}

/**
 * @spec sec-array.prototype.join
 * @shortcut builtins/array/joining.ts
 */
export function Array_prototype_join([separator]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(obj);
  let sep;
  // 3. only undefined gets the comma: null would be spelled out
  if (separator === undefined) sep = ',';
  // 4.
  else sep = ToString(separator);
  if (fastPaths && isDenseArray(obj, length) && obj.elements.every(isPlainText)) return obj.elements.join(sep);
  // 5. an empty array gives the empty string
  let result = '';
  // 6.
  let k = 0;
  // 7.
  while (k < length) {
    // 7.a. every index but the first gets a separator, even a hole
    if (k > 0) result += sep;
    // 7.b.
    const element = getIndex(obj, k);
    // 7.c. undefined, null and holes add nothing
    if (!isNullish(element)) {
      // 7.c.i-ii. a nested array is joined by its own toString, so the brackets vanish
      result += ToString(element);
    }
    // 7.d.
    k++;
  }
  // 8.
  return result;
}

/** @spec sec-array.prototype.tolocalestring */
export function Array_prototype_toLocaleString(_args: Arguments, thisValue: Value): Value {
  // 1.
  const array = ToObject(thisValue);
  // 2.
  const length = LengthOfArrayLike(array);
  // 3. the same in every locale
  const separator = ',';
  // 4.
  let result = '';
  // 5.
  let k = 0;
  // 6.
  while (k < length) {
    // 6.a.
    if (k > 0) result += separator;
    // 6.b.
    const element = getIndex(array, k);
    // 6.c.
    if (!isNullish(element)) {
      // 6.c.i-ii.
      result += ToString(Invoke(element, 'toLocaleString'));
    }
    // 6.d.
    k++;
  }
  // 7.
  return result;
}

/** @spec sec-array.prototype.tostring */
export function Array_prototype_toString(_args: Arguments, thisValue: Value): Value {
  // 1.
  const array = ToObject(thisValue);
  // 2. an array's string is whatever its join gives
  let func = Get(array, 'join');
  // 3. the fallback serves objects that borrow this method
  if (!IsCallable(func)) func = intrinsic('%Object.prototype.toString%');
  // 4. with no argument, so the separator is a comma
  return Call(func, array);
}
