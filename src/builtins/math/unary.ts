/** Math's functions of one Number. The arithmetic, special cases included, is the host's. */

import { approximated, type Arguments, roundToFloat16, ToNumber, type Value } from '../../spec/index.ts';
import { type Member, method } from '../define.ts';

/** @spec sec-math.abs */
function Math_abs([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-6.
  return Math.abs(n);
}

/** @spec sec-math.acos */
function Math_acos([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-4.
  return approximated('Math.acos', Math.acos(n), n);
}

/** @spec sec-math.acosh */
function Math_acosh([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return approximated('Math.acosh', Math.acosh(n), n);
}

/** @spec sec-math.asin */
function Math_asin([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-4.
  return approximated('Math.asin', Math.asin(n), n);
}

/** @spec sec-math.asinh */
function Math_asinh([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-3.
  return approximated('Math.asinh', Math.asinh(n), n);
}

/** @spec sec-math.atan */
function Math_atan([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return approximated('Math.atan', Math.atan(n));
}

/** @spec sec-math.atanh */
function Math_atanh([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-6.
  return approximated('Math.atanh', Math.atanh(n), n);
}

/** @spec sec-math.cbrt */
function Math_cbrt([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-3.
  return approximated('Math.cbrt', Math.cbrt(n), n);
}

/** @spec sec-math.ceil */
function Math_ceil([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return Math.ceil(n);
}

/** @spec sec-math.cos */
function Math_cos([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-4.
  return approximated('Math.cos', Math.cos(n), n);
}

/** @spec sec-math.cosh */
function Math_cosh([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return approximated('Math.cosh', Math.cosh(n), n);
}

/** @spec sec-math.exp */
function Math_exp([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return approximated('Math.exp', Math.exp(n), n);
}

/** @spec sec-math.expm1 */
function Math_expm1([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return approximated('Math.expm1', Math.expm1(n), n);
}

/** @spec sec-math.floor */
function Math_floor([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return Math.floor(n);
}

/** @spec sec-math.fround */
function Math_fround([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-6.
  return Math.fround(n);
}

/** @spec sec-math.f16round */
function Math_f16round([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-6. rounded once, not by way of binary32
  return roundToFloat16(n);
}

/** @spec sec-math.log */
function Math_log([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-6.
  return approximated('Math.log', Math.log(n), n);
}

/** @spec sec-math.log1p */
function Math_log1p([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return approximated('Math.log1p', Math.log1p(n), n);
}

/** @spec sec-math.log10 */
function Math_log10([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-6.
  return approximated('Math.log10', Math.log10(n), n);
}

/** @spec sec-math.log2 */
function Math_log2([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-6.
  return approximated('Math.log2', Math.log2(n), n);
}

/** @spec sec-math.round */
function Math_round([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5. a tie goes toward +∞
  return Math.round(n);
}

/** @spec sec-math.sign */
function Math_sign([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-4.
  return Math.sign(n);
}

/** @spec sec-math.sin */
function Math_sin([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-4.
  return approximated('Math.sin', Math.sin(n), n);
}

/** @spec sec-math.sinh */
function Math_sinh([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-3.
  return approximated('Math.sinh', Math.sinh(n), n);
}

/** @spec sec-math.sqrt */
function Math_sqrt([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-4.
  return Math.sqrt(n);
}

/** @spec sec-math.tan */
function Math_tan([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-4.
  return approximated('Math.tan', Math.tan(n), n);
}

/** @spec sec-math.tanh */
function Math_tanh([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return approximated('Math.tanh', Math.tanh(n), n);
}

/** @spec sec-math.trunc */
function Math_trunc([x]: Arguments): Value {
  // 1.
  const n = ToNumber(x);
  // 2-5.
  return Math.trunc(n);
}

export const unaryMathMethods = (): Member[] => [
  method('abs', 1, Math_abs),
  method('acos', 1, Math_acos),
  method('acosh', 1, Math_acosh),
  method('asin', 1, Math_asin),
  method('asinh', 1, Math_asinh),
  method('atan', 1, Math_atan),
  method('atanh', 1, Math_atanh),
  method('cbrt', 1, Math_cbrt),
  method('ceil', 1, Math_ceil),
  method('cos', 1, Math_cos),
  method('cosh', 1, Math_cosh),
  method('exp', 1, Math_exp),
  method('expm1', 1, Math_expm1),
  method('floor', 1, Math_floor),
  method('fround', 1, Math_fround),
  method('f16round', 1, Math_f16round),
  method('log', 1, Math_log),
  method('log1p', 1, Math_log1p),
  method('log10', 1, Math_log10),
  method('log2', 1, Math_log2),
  method('round', 1, Math_round),
  method('sign', 1, Math_sign),
  method('sin', 1, Math_sin),
  method('sinh', 1, Math_sinh),
  method('sqrt', 1, Math_sqrt),
  method('tan', 1, Math_tan),
  method('tanh', 1, Math_tanh),
  method('trunc', 1, Math_trunc),
];
