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

/** @spec sec-sametype */
export function SameType(x: Value, y: Value): boolean {
  // 1-9.
  return typeof x === typeof y && (x === null) === (y === null);
}

/**
 * @spec sec-samevalue
 * @covers sec-numeric-types-number-sameValue
 */
export function SameValue(x: Value, y: Value): boolean {
  // 1.
  if (!SameType(x, y)) return false;
  // 2-2. NaN is NaN, and the two zeros differ
  if (typeof x === 'number') return Object.is(x, y);
  // 3.
  return SameValueNonNumber(x, y);
}

/**
 * @spec sec-samevaluezero
 * @covers sec-numeric-types-number-sameValueZero
 */
export function SameValueZero(x: Value, y: Value): boolean {
  // 1.
  if (!SameType(x, y)) return false;
  // 2-2. NaN is NaN, and the two zeros are the same
  if (typeof x === 'number') return x === y || Object.is(x, y);
  // 3.
  return SameValueNonNumber(x, y);
}

/**
 * @spec sec-samevaluenonnumber
 * @covers sec-numeric-types-bigint-equal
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
 */
export function IsLessThan(x: Value, y: Value, leftFirst: boolean): boolean | undefined {
  let px, py;
  // 1.
  if (leftFirst) {
    // 1.a.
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
  // 3.
  if (typeof px === 'string' && typeof py === 'string') {
    // 3.a-e. by code units
    return px < py;
  }
  // 4.
  if (typeof px === 'bigint' && typeof py === 'string') {
    // 4.a.
    const ny = StringToBigInt(py);
    // 4.b-c.
    return ny === undefined ? undefined : px < ny;
  }
  // 5.
  if (typeof px === 'string' && typeof py === 'bigint') {
    // 5.a.
    const nx = StringToBigInt(px);
    // 5.b-c.
    return nx === undefined ? undefined : nx < py;
  }
  // 6-7.
  const nx = ToNumeric(px);
  // 8.
  const ny = ToNumeric(py);
  // 9-15. by mathematical value
  return Number.isNaN(nx) || Number.isNaN(ny) ? undefined : nx < ny;
}

/** @spec sec-islooselyequal */
export function IsLooselyEqual(x: Value, y: Value): boolean {
  // 1.
  if (SameType(x, y)) {
    // 1.a.
    return IsStrictlyEqual(x, y);
  }
  // 2-3.
  if (isNullish(x) && isNullish(y)) return true;
  // 4-4.
  if ((x instanceof HTMLDDAObject && isNullish(y)) || (isNullish(x) && y instanceof HTMLDDAObject)) return true;
  // 5.
  if (typeof x === 'number' && typeof y === 'string') return IsLooselyEqual(x, ToNumber(y));
  // 6.
  if (typeof x === 'string' && typeof y === 'number') return IsLooselyEqual(ToNumber(x), y);
  // 7.
  if (typeof x === 'bigint' && typeof y === 'string') {
    // 7.a.
    const n = StringToBigInt(y);
    // 7.b-c.
    return n !== undefined && IsLooselyEqual(x, n);
  }
  // 8.
  if (typeof x === 'string' && typeof y === 'bigint') return IsLooselyEqual(y, x);
  // 9.
  if (typeof x === 'boolean') return IsLooselyEqual(ToNumber(x), y);
  // 10.
  if (typeof y === 'boolean') return IsLooselyEqual(x, ToNumber(y));
  // 11.
  if (!isNullish(x) && isObject(y)) return IsLooselyEqual(x, ToPrimitive(y));
  // 12.
  if (isObject(x) && !isNullish(y)) return IsLooselyEqual(ToPrimitive(x), y);
  // 13.
  if ((typeof x === 'bigint' && typeof y === 'number') || (typeof x === 'number' && typeof y === 'bigint')) {
    // 13.a-c. by mathematical value
    return x <= y && x >= y;
  }
  // 14.
  return false;
}

/**
 * @spec sec-isstrictlyequal
 * @covers sec-numeric-types-number-equal
 */
export function IsStrictlyEqual(x: Value, y: Value): boolean {
  if (fastPaths) return x === y;
  // 1.
  if (!SameType(x, y)) return false;
  // 2-2. NaN equals nothing, and the two zeros are equal
  if (typeof x === 'number') return x === y;
  // 3.
  return SameValueNonNumber(x, y);
}
