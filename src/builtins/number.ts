import {
  activeFunctionName,
  type Arguments,
  chosenText,
  type Constructor,
  describe,
  type IntrinsicTable,
  NumberObject,
  numberToRadixString,
  OrdinaryCreateFromConstructor,
  SnapToInteger,
  throwRangeError,
  throwTypeError,
  ToIntegerOrInfinity,
  ToNumeric,
  ToString,
  type Value,
} from '../spec/index.ts';
import { builtinConstructor, builtinObject, data, FIXED, link, method } from './define.ts';

const MAX_DIGITS = 100;
const CONSTANTS = [
  'EPSILON',
  'MAX_SAFE_INTEGER',
  'MAX_VALUE',
  'MIN_SAFE_INTEGER',
  'MIN_VALUE',
  'NaN',
  'NEGATIVE_INFINITY',
  'POSITIVE_INFINITY',
] as const;

/** @spec sec-number-constructor-number-value */
function Number_constructor(args: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  let n;
  // 1.
  if (args.length > 0) {
    // 1.a.
    const primitive = ToNumeric(args[0]);
    // 1.b-c. unlike ToNumber, it takes a BigInt
    n = Number(primitive);
  } else {
    // 2-2.
    n = 0;
  }
  // 3. called as a function, it converts
  if (newTarget === undefined) return n;
  // 4.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%Number.prototype%', NumberObject);
  // 5.
  obj.numberData = n;
  // 6.
  return obj;
}

/** @spec sec-number.isfinite */
function Number_isFinite([number]: Arguments): Value {
  // 1-3. nothing is converted
  return Number.isFinite(number);
}

/** @spec sec-number.isinteger */
function Number_isInteger([number]: Arguments): Value {
  // 1-2.
  return Number.isInteger(number);
}

/** @spec sec-number.isnan */
function Number_isNaN([number]: Arguments): Value {
  // 1-3. nothing is converted
  return Number.isNaN(number);
}

/** @spec sec-number.issafeinteger */
function Number_isSafeInteger([number]: Arguments): Value {
  // 1-2.
  return Number.isSafeInteger(number);
}

function requireDigitCount(count: number, least: number): void {
  if (count < least || count > MAX_DIGITS) {
    throwRangeError(`${activeFunctionName()} takes from ${least} to ${MAX_DIGITS} digits, not ${count}`);
  }
}

/** @spec sec-number.prototype.toexponential */
function Number_prototype_toExponential([fractionDigits]: Arguments, thisValue: Value): Value {
  // 1.
  const number = ThisNumberValue(thisValue);
  // 2-3.
  const fractionCount = ToIntegerOrInfinity(fractionDigits);
  // 4. before the range is checked
  if (!Number.isFinite(number)) return `${number}`;
  // 5.
  requireDigitCount(fractionCount, 0);
  // 6-15. the digits are the host's; without a count, as many as tell the number apart
  return number.toExponential(fractionDigits === undefined ? undefined : fractionCount);
}

/** @spec sec-number.prototype.tofixed */
function Number_prototype_toFixed([fractionDigits]: Arguments, thisValue: Value): Value {
  // 1.
  const number = ThisNumberValue(thisValue);
  // 2-3.
  const fractionCount = ToIntegerOrInfinity(fractionDigits);
  // 4.
  if (!Number.isFinite(fractionCount)) throwRangeError(`toFixed takes a finite number of digits, not ${fractionCount}`);
  // 5.
  requireDigitCount(fractionCount, 0);
  // 6.
  if (!Number.isFinite(number)) return `${number}`;
  // 7-12. the digits are the host's; the exact binary value is rounded, so 1.005 gives 1.00
  return number.toFixed(fractionCount);
}

/** Without ECMA-402 the format is the implementation's choice. This one has no locales. */
function Number_prototype_toLocaleString(_args: Arguments, thisValue: Value): Value {
  return chosenText('Number.prototype.toLocaleString', ToString(ThisNumberValue(thisValue)));
}

/** @spec sec-number.prototype.toprecision */
function Number_prototype_toPrecision([precision]: Arguments, thisValue: Value): Value {
  // 1.
  const number = ThisNumberValue(thisValue);
  // 2.
  if (precision === undefined) return ToString(number);
  // 3.
  const precisionCount = ToIntegerOrInfinity(precision);
  // 4. before the range is checked
  if (!Number.isFinite(number)) return `${number}`;
  // 5.
  requireDigitCount(precisionCount, 1);
  // 6-14. the digits are the host's
  return number.toPrecision(precisionCount);
}

/** @spec sec-number.prototype.tostring */
function Number_prototype_toString([radix]: Arguments, thisValue: Value): Value {
  // 1.
  const x = ThisNumberValue(thisValue);
  let radixMV;
  // 2.
  if (radix === undefined) radixMV = 10;
  // 3.
  else radixMV = SnapToInteger(radix, 'truncate', 2, 36);
  // 4. the fewest digits that round back to the number
  return numberToRadixString(x, radixMV);
}

/** @spec sec-number.prototype.valueof */
function Number_prototype_valueOf(_args: Arguments, thisValue: Value): Value {
  // 1.
  return ThisNumberValue(thisValue);
}

/** @spec sec-thisnumbervalue */
function ThisNumberValue(arg: Value): number {
  // 1.
  if (typeof arg === 'number') return arg;
  // 2.
  if (arg instanceof NumberObject) {
    // 2.a-c.
    return arg.numberData;
  }
  // 3.
  throwTypeError(`${activeFunctionName()} needs a Number, not ${describe(arg)}`);
}

export const numberIntrinsics: IntrinsicTable = {
  '%Number%': builtinConstructor('Number', 1, Number_constructor, {
    members: () => [
      ...CONSTANTS.map((name) => data(name, Number[name], FIXED)),
      method('isFinite', 1, Number_isFinite),
      method('isInteger', 1, Number_isInteger),
      method('isNaN', 1, Number_isNaN),
      method('isSafeInteger', 1, Number_isSafeInteger),
      link('parseFloat', '%parseFloat%'),
      link('parseInt', '%parseInt%'),
    ],
  }),
  '%Number.prototype%': builtinObject({
    create: (prototype) => new NumberObject(prototype, 0),
    members: () => [
      link('constructor', '%Number%'),
      method('toExponential', 1, Number_prototype_toExponential),
      method('toFixed', 1, Number_prototype_toFixed),
      method('toLocaleString', 0, Number_prototype_toLocaleString),
      method('toPrecision', 1, Number_prototype_toPrecision),
      method('toString', 1, Number_prototype_toString),
      method('valueOf', 0, Number_prototype_valueOf),
    ],
  }),
};
