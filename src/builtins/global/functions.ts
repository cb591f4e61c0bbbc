import { PerformEval } from '../../evaluator/index.ts';
import {
  approximated,
  type Arguments,
  type IntrinsicTable,
  radixDigitsToNumber,
  ToInt32,
  ToNumber,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { builtinFunction } from '../define.ts';
import { TrimString } from '../string/padding.ts';
import { countDigits } from './characters.ts';

/** The longest StrDecimalLiteral at the start of a string. */
const DECIMAL_PREFIX = /^[+-]?(?:Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)/;

/** @spec sec-eval-x */
function global_eval([source]: Arguments): Value {
  // 1. an indirect eval, which runs in the global scope
  return PerformEval(source, false, false);
}

/** @spec sec-isfinite-number */
function global_isFinite([value]: Arguments): Value {
  // 1.
  const number = ToNumber(value);
  // 2-3.
  return Number.isFinite(number);
}

/** @spec sec-isnan-number */
function global_isNaN([value]: Arguments): Value {
  // 1. unlike Number.isNaN, it converts
  const number = ToNumber(value);
  // 2-3.
  return Number.isNaN(number);
}

/** @spec sec-parsefloat-string */
function global_parseFloat([string]: Arguments): Value {
  // 1.
  const inputString = ToString(string);
  // 2-3.
  const trimmed = TrimString(inputString, 'start');
  // 4. whatever follows the number is ignored
  const trimmedPrefix = DECIMAL_PREFIX.exec(trimmed)?.[0];
  if (trimmedPrefix === undefined) return NaN;
  // 5-7. rounding the digits is left to the host
  return Number(trimmedPrefix);
}

/** @spec sec-parseint-string-radix */
function global_parseInt([string, radix]: Arguments): Value {
  // 1. even a number is spelled out first, so 0.0000005 is read as "5e-7"
  const inputString = ToString(string);
  // 2. a missing radix becomes 0; as a callback of map, this gets the index
  let radixMV = ToInt32(radix);
  // 3. no digits exist for a radix of 1, or above 36
  if (radixMV !== 0 && (radixMV < 2 || radixMV > 36)) return NaN;
  // 4.
  let trimmedString = TrimString(inputString, 'start');
  // 5.
  if (trimmedString === '') return NaN;
  // 6-8.
  const sign = trimmedString[0] === '-' ? -1 : 1;
  if (sign === -1 || trimmedString[0] === '+') trimmedString = trimmedString.slice(1);
  // 9. a prefix is read only where it cannot contradict the radix
  if (radixMV === 0 || radixMV === 16) {
    // 9.a. the only prefix it knows: 0b, 0o and a leading 0 mean nothing
    if (trimmedString.startsWith('0x') || trimmedString.startsWith('0X')) {
      // 9.a.i.
      trimmedString = trimmedString.slice(2);
      // 9.a.ii.
      radixMV = 16;
    }
  }
  // 10. 0 stands for no radix at all
  if (radixMV === 0) radixMV = 10;
  // 11. reading stops, without an error, at anything that is no digit in this radix
  const end = countDigits(trimmedString, radixMV);
  // 12.
  const numberString = trimmedString.slice(0, end);
  // 13. at least one digit is needed
  if (numberString === '') return NaN;
  // 14. every digit counts, though the spec allows an approximation
  const mathInt = radixDigitsToNumber(numberString, radixMV);
  // 15-16.
  const isExact =
    mathInt <= Number.MAX_SAFE_INTEGER || [2, 4, 8, 16, 32].includes(radixMV) || (radixMV === 10 && mathInt < 1e20);
  return isExact ? sign * mathInt : approximated('parseInt', sign * mathInt);
}

export const globalFunctionIntrinsics: IntrinsicTable = {
  '%eval%': builtinFunction('eval', 1, global_eval),
  '%isFinite%': builtinFunction('isFinite', 1, global_isFinite),
  '%isNaN%': builtinFunction('isNaN', 1, global_isNaN),
  '%parseFloat%': builtinFunction('parseFloat', 1, global_parseFloat),
  '%parseInt%': builtinFunction('parseInt', 2, global_parseInt),
};
