import {
  describe,
  type FunctionObject,
  Get,
  type ObjectValue,
  requireCallable,
  requireObject,
  throwRangeError,
  throwTypeError,
  ToIntegerOrInfinity,
  ToNumber,
  type Value,
} from '../../spec/index.ts';
import type { SetData } from './constructor.ts';

/** What the set methods need of their argument, which need not be a Set. */
export interface SetRecord {
  readonly setObject: ObjectValue;
  readonly size: number;
  readonly has: FunctionObject;
  readonly keys: FunctionObject;
}

/** @spec sec-getsetrecord */
export function GetSetRecord(obj: Value): SetRecord {
  // 1.
  requireObject(obj, 'the other set');
  // 2.
  const rawSize = Get(obj, 'size');
  // 3.
  const numberSize = ToNumber(rawSize);
  // 4. a missing size, as of an array, has become NaN
  // 5.
  if (Number.isNaN(numberSize)) throwTypeError(`the other set's size must be a number, not ${describe(rawSize)}`);
  // 6.
  const intSize = ToIntegerOrInfinity(numberSize);
  // 7.
  if (intSize < 0) throwRangeError(`the other set's size, ${intSize}, is negative`);
  // 8.
  const has = Get(obj, 'has');
  // 9.
  requireCallable(has, "the other set's has method");
  // 10.
  const keys = Get(obj, 'keys');
  // 11.
  requireCallable(keys, "the other set's keys method");
  // 12.
  return { setObject: obj, size: intSize, has, keys };
}

/** @spec sec-setdatahas */
export function SetDataHas(setData: SetData, value: Value): boolean {
  // 1-2.
  return setData.has(value);
}

/** @spec sec-setdatasize */
export function SetDataSize(setData: SetData): number {
  // 1-3.
  return setData.size;
}
