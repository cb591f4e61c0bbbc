import {
  activeFunctionName,
  type Arguments,
  BigIntObject,
  chosenText,
  type Constructor,
  describe,
  type IntrinsicTable,
  SnapToInteger,
  throwRangeError,
  throwTypeError,
  ToBigInt,
  ToIndex,
  ToPrimitive,
  ToString,
  type Value,
} from '../spec/index.ts';
import { builtinConstructor, builtinObject, link, method, toStringTag } from './define.ts';

/** @spec sec-bigint-constructor-number-value */
function BigInt_constructor([value]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  if (newTarget !== undefined) throwTypeError('BigInt cannot be called with new');
  // 2.
  const primitive = ToPrimitive(value, 'number');
  // 3. unlike ToBigInt, it takes a Number
  if (typeof primitive === 'number') return NumberToBigInt(primitive);
  // 4.
  return ToBigInt(primitive);
}

/** @spec sec-numbertobigint */
function NumberToBigInt(number: number): bigint {
  // 1.
  if (!Number.isInteger(number)) throwRangeError(`cannot convert ${number} to a BigInt: it is not an integer`);
  // 2.
  return BigInt(number);
}

/** @spec sec-bigint.asintn */
function BigInt_asIntN([bits, bigint]: Arguments): Value {
  // 1.
  bits = ToIndex(bits);
  // 2.
  bigint = ToBigInt(bigint);
  // 3-5. the low bits, in two's complement
  return BigInt.asIntN(bits, bigint);
}

/** @spec sec-bigint.asuintn */
function BigInt_asUintN([bits, bigint]: Arguments): Value {
  // 1.
  bits = ToIndex(bits);
  // 2.
  bigint = ToBigInt(bigint);
  // 3.
  return BigInt.asUintN(bits, bigint);
}

/** Without ECMA-402 the format is the implementation's choice. This one has no locales. */
function BigInt_prototype_toLocaleString(_args: Arguments, thisValue: Value): Value {
  return chosenText('BigInt.prototype.toLocaleString', ToString(ThisBigIntValue(thisValue)));
}

/** @spec sec-bigint.prototype.tostring */
function BigInt_prototype_toString([radix]: Arguments, thisValue: Value): Value {
  // 1.
  const x = ThisBigIntValue(thisValue);
  let radixMV;
  // 2.
  if (radix === undefined) radixMV = 10;
  // 3.
  else radixMV = SnapToInteger(radix, 'truncate', 2, 36);
  // 4.
  return x.toString(radixMV);
}

/** @spec sec-bigint.prototype.valueof */
function BigInt_prototype_valueOf(_args: Arguments, thisValue: Value): Value {
  // 1.
  return ThisBigIntValue(thisValue);
}

/** @spec sec-thisbigintvalue */
function ThisBigIntValue(arg: Value): bigint {
  // 1.
  if (typeof arg === 'bigint') return arg;
  // 2.
  if (arg instanceof BigIntObject) {
    // 2.a-b.
    return arg.bigIntData;
  }
  // 3.
  throwTypeError(`${activeFunctionName()} needs a BigInt, not ${describe(arg)}`);
}

export const bigIntIntrinsics: IntrinsicTable = {
  '%BigInt%': builtinConstructor('BigInt', 1, BigInt_constructor, {
    members: () => [method('asIntN', 2, BigInt_asIntN), method('asUintN', 2, BigInt_asUintN)],
  }),
  '%BigInt.prototype%': builtinObject({
    members: () => [
      link('constructor', '%BigInt%'),
      method('toLocaleString', 0, BigInt_prototype_toLocaleString),
      method('toString', 0, BigInt_prototype_toString),
      method('valueOf', 0, BigInt_prototype_valueOf),
      toStringTag('BigInt'),
    ],
  }),
};
