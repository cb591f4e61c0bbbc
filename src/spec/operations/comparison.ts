import {
  fastPaths,
  HTMLDDAObject,
  isNullish,
  isObject,
  StringToBigInt,
  ToNumber,
  ToNumeric,
  ToPrimitive,
  type Value,
} from '../index.ts';

/**
 * @spec sec-sametype
 * @shortcut spec/objects/stored-access.ts
 */
export function SameType(x: Value, y: Value): boolean {
  // 1-9. null is a type of its own, and functions are objects
  return typeof x === typeof y && (x === null) === (y === null);
}

/**
 * @spec sec-samevalue
 * @covers sec-numeric-types-number-sameValue
 * @shortcut spec/objects/stored-access.ts
 */
export function SameValue(x: Value, y: Value): boolean {
  // 1. nothing is converted
  if (!SameType(x, y)) return false;
  // 2. only on Numbers does this differ from `===`
  if (typeof x === 'number') {
    // 2.a. NaN is NaN, and the two zeros differ
    return Object.is(x, y);
  }
  // 3.
  return SameValueNonNumber(x, y);
}

/**
 * @spec sec-samevaluezero
 * @covers sec-numeric-types-number-sameValueZero
 * @shortcut spec/objects/array.ts
 */
export function SameValueZero(x: Value, y: Value): boolean {
  // 1. nothing is converted
  if (!SameType(x, y)) return false;
  // 2. only on Numbers does this differ from `===`
  if (typeof x === 'number') {
    // 2.a. NaN is NaN, and the two zeros are the same
    return x === y || Object.is(x, y);
  }
  // 3.
  return SameValueNonNumber(x, y);
}

/**
 * @spec sec-samevaluenonnumber
 * @covers sec-numeric-types-bigint-equal
 * @shortcut spec/operations/comparison.ts
 */
export function SameValueNonNumber(x: Value, y: Value): boolean {
  // 1-8. objects and symbols by identity, the rest by content
  return x === y;
}

/**
 * Undefined means that the two have no order, as with NaN.
 * @spec sec-islessthan
 * @covers sec-numeric-types-number-lessThan
 * @covers sec-numeric-types-bigint-lessThan
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function IsLessThan(x: Value, y: Value, leftFirst: boolean): boolean | undefined {
  let px, py;
  // 1. conversions can run code, so they keep the order of the source
  if (leftFirst) {
    // 1.a. an object is asked for a primitive, valueOf first
    px = ToPrimitive(x, 'number');
    // 1.b.
    py = ToPrimitive(y, 'number');
  } else {
    // 2. the operands were swapped, so y stands first in the source
    // 2.a-b.
    py = ToPrimitive(y, 'number');
    // 2.c.
    px = ToPrimitive(x, 'number');
  }
  // 3. it takes two strings to compare as text; otherwise both sides become numbers
  if (typeof px === 'string' && typeof py === 'string') {
    // 3.a-e. by code units, so "10" is less than "9", and "Z" than "a"
    return px < py;
  }
  // 4. a string beside a BigInt is read as a BigInt, so that no digit is lost
  if (typeof px === 'bigint' && typeof py === 'string') {
    // 4.a.
    const ny = StringToBigInt(py);
    // 4.b-c. a string that spells no integer has no order
    return ny === undefined ? undefined : px < ny;
  }
  // 5. a string beside a BigInt is read as a BigInt, so that no digit is lost
  if (typeof px === 'string' && typeof py === 'bigint') {
    // 5.a.
    const nx = StringToBigInt(px);
    // 5.b-c. a string that spells no integer has no order
    return nx === undefined ? undefined : nx < py;
  }
  // 6-7. null becomes 0 here, although null == 0 is false
  const nx = ToNumeric(px);
  // 8.
  const ny = ToNumeric(py);
  // 9-15. by mathematical value; NaN has no order, which makes all four comparisons false
  return Number.isNaN(nx) || Number.isNaN(ny) ? undefined : nx < ny;
}

/** @spec sec-islooselyequal */
export function IsLooselyEqual(x: Value, y: Value): boolean {
  // 1. values of one type are never converted
  if (SameType(x, y)) {
    // 1.a. this is `===`, so two objects are equal only if they are the same object
    return IsStrictlyEqual(x, y);
  }
  // 2. null and undefined equal each other, and are never converted
  if (x === null && y === undefined) return true;
  // 3. undefined and null equal each other, and are never converted
  if (x === undefined && y === null) return true;
  // 4. browsers have one exception, for old pages
  // 4.a. document.all passes for null and undefined
  if (x instanceof HTMLDDAObject && isNullish(y)) return true;
  // 4.b. document.all passes for null and undefined on either side
  if (isNullish(x) && y instanceof HTMLDDAObject) return true;
  // 5. a string beside a number becomes a number, never the reverse
  if (typeof x === 'number' && typeof y === 'string') return IsLooselyEqual(x, ToNumber(y));
  // 6. a string beside a number becomes a number, so "" == 0
  if (typeof x === 'string' && typeof y === 'number') return IsLooselyEqual(ToNumber(x), y);
  // 7. a string beside a BigInt is read as a BigInt
  if (typeof x === 'bigint' && typeof y === 'string') {
    // 7.a.
    const n = StringToBigInt(y);
    // 7.b-c. a string that spells no integer equals no BigInt
    return n !== undefined && IsLooselyEqual(x, n);
  }
  // 8. a string and a BigInt change places, for step 7
  if (typeof x === 'string' && typeof y === 'bigint') return IsLooselyEqual(y, x);
  // 9. a boolean becomes 0 or 1; the other side's truthiness plays no part
  if (typeof x === 'boolean') return IsLooselyEqual(ToNumber(x), y);
  // 10. a boolean becomes 0 or 1, so "2" == true is false
  if (typeof y === 'boolean') return IsLooselyEqual(x, ToNumber(y));
  // 11. an object beside a primitive is asked for a primitive, with no hint
  if (!isNullish(x) && isObject(y)) return IsLooselyEqual(x, ToPrimitive(y));
  // 12. an object beside a primitive is asked for a primitive, with no hint
  if (isObject(x) && !isNullish(y)) return IsLooselyEqual(ToPrimitive(x), y);
  // 13. a BigInt and a Number are compared without rounding either
  if ((typeof x === 'bigint' && typeof y === 'number') || (typeof x === 'number' && typeof y === 'bigint')) {
    // 13.a-c. by mathematical value
    return x <= y && x >= y;
  }
  // 14. no rule converts this pair, which is why null == 0 is false
  return false;
}

/**
 * @spec sec-isstrictlyequal
 * @covers sec-numeric-types-number-equal
 * @shortcut spec/operations/comparison.ts
 */
export function IsStrictlyEqual(x: Value, y: Value): boolean {
  if (fastPaths) return x === y;
  // 1. nothing is converted, so values of different types are unequal
  if (!SameType(x, y)) return false;
  // 2. only on Numbers does this differ from Object.is
  if (typeof x === 'number') {
    // 2.a. NaN equals nothing, and the two zeros are equal
    return x === y;
  }
  // 3. objects by identity, strings by content
  return SameValueNonNumber(x, y);
}
