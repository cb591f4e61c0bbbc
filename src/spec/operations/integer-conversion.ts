import { throwRangeError, ToBigInt, ToNumber, type Value } from '../index.ts';

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

/**
 * @spec sec-tointegerorinfinity
 * @shortcut spec/operations/whole-objects.ts
 */
export function ToIntegerOrInfinity(arg: Value): number {
  // 1.
  const number = ToNumber(arg);
  // 2-5. toward zero; NaN and -0 give 0
  return Math.trunc(number) || 0;
}

/** @spec sec-snaptointeger */
export function SnapToInteger(
  arg: Value,
  nonIntHandling: 'reject' | 'truncate',
  minimum?: number,
  maximum?: number,
): number {
  // 1.
  const number = ToNumber(arg);
  // 2.
  if (!Number.isFinite(number)) throwRangeError(`${number} is not a finite number`);
  // 3-4.
  const mv = (nonIntHandling === 'truncate' ? Math.trunc(number) : number) || 0;
  // 5.
  if (!Number.isInteger(mv)) throwRangeError(`${mv} is not an integer`);
  // 6.
  if (minimum !== undefined && mv < minimum) throwRangeError(`${mv} is less than ${minimum}`);
  // 7.
  if (maximum !== undefined && mv > maximum) throwRangeError(`${mv} is more than ${maximum}`);
  // 8.
  return mv;
}

/**
 * @spec sec-tofixedsizeinteger
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToFixedSizeInteger(int: number, signed: 'signed' | 'unsigned', bitWidth: 8 | 16 | 32): number {
  const unusedBits = 32 - bitWidth;
  // 1-5. keep the low bits
  return signed === 'signed' ? (int << unusedBits) >> unusedBits : (int << unusedBits) >>> unusedBits;
}

/**
 * @spec sec-toint32
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToInt32(arg: Value): number {
  // 1-2. the fraction is dropped and the rest wraps around at 32 bits; NaN and the infinities give 0
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'signed', 32);
}

/**
 * @spec sec-touint32
 * @shortcut spec/objects/array.ts
 */
export function ToUint32(arg: Value): number {
  // 1-2. the fraction is dropped and the rest wraps around at 32 bits, so -1 gives 4294967295
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'unsigned', 32);
}

/**
 * @spec sec-toint16
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToInt16(arg: Value): number {
  // 1-2.
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'signed', 16);
}

/**
 * @spec sec-touint16
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToUint16(arg: Value): number {
  // 1-2.
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'unsigned', 16);
}

/**
 * @spec sec-toint8
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToInt8(arg: Value): number {
  // 1-2.
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'signed', 8);
}

/**
 * @spec sec-touint8
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToUint8(arg: Value): number {
  // 1-2.
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'unsigned', 8);
}

/**
 * @spec sec-touint8clamp
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToUint8Clamp(arg: Value): number {
  // 1.
  const number = ToNumber(arg);
  // 2.
  if (Number.isNaN(number)) return 0;
  // 3-4.
  const clamped = clamp(number, 0, 255);
  // 5.
  const f = Math.floor(clamped);
  // 6.
  if (clamped < f + 0.5) return f;
  // 7.
  if (clamped > f + 0.5) return f + 1;
  // 8-9. a tie goes to the even neighbour
  return f % 2 === 0 ? f : f + 1;
}

/**
 * @spec sec-tobigint64
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToBigInt64(arg: Value): bigint {
  // 1-2.
  return BigInt.asIntN(64, ToBigInt(arg));
}

/**
 * @spec sec-tobiguint64
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToBigUint64(arg: Value): bigint {
  // 1-2.
  return BigInt.asUintN(64, ToBigInt(arg));
}

/**
 * @spec sec-tolength
 * @shortcut spec/operations/whole-objects.ts
 */
export function ToLength(arg: Value): number {
  // 1.
  const length = ToIntegerOrInfinity(arg);
  // 2-3. a length out of range is clamped, and is no error
  return clamp(length, 0, Number.MAX_SAFE_INTEGER);
}

/** @spec sec-toindex */
export function ToIndex(arg: Value): number {
  // 1.
  const int = ToIntegerOrInfinity(arg);
  // 2. unlike a length, an index out of range is an error
  if (int < 0 || int > Number.MAX_SAFE_INTEGER) throwRangeError(`${int} is not a valid index or size`);
  // 3.
  return int;
}

/** @spec sec-toabsoluteindex */
export function ToAbsoluteIndex(value: Value, length: number): number {
  // 1.
  const int = ToIntegerOrInfinity(value);
  // 2-3. a negative index counts from the end
  return int < 0 ? length + int : int;
}

/** @spec sec-toclampedindex */
export function ToClampedIndex(value: Value, length: number): number {
  // 1.
  const index = ToAbsoluteIndex(value, length);
  // 2. an index beyond either end stops at that end
  return clamp(index, 0, length);
}
