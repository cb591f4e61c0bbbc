import {
  agent,
  approximated,
  type Arguments,
  createError,
  describe,
  type Done,
  GetIterator,
  type IntrinsicTable,
  isDone,
  IteratorClose,
  IteratorStepValue,
  Number_exponentiate,
  RequireObjectCoercible,
  ThrowCompletion,
  ToNumber,
  ToUint32,
  type Value,
} from '../../spec/index.ts';
import { builtinObject, data, FIXED, method, toStringTag } from '../define.ts';
import { ExactSum } from './exact-sum.ts';
import { unaryMathMethods } from './unary.ts';

const CONSTANTS = ['E', 'LN10', 'LN2', 'LOG10E', 'LOG2E', 'PI', 'SQRT1_2', 'SQRT2'] as const;
/** How many arguments are given to a host function at once, so that they fit on its stack. */
const MAX_SPREAD = 4096;

/** @spec sec-math.atan2 */
function Math_atan2([y, x]: Arguments): Value {
  // 1.
  const ny = ToNumber(y);
  // 2.
  const nx = ToNumber(x);
  // 3-15.
  return approximated('Math.atan2', Math.atan2(ny, nx));
}

/** @spec sec-math.clz32 */
function Math_clz32([x]: Arguments): Value {
  // 1.
  const n = ToUint32(x);
  // 2-3.
  return Math.clz32(n);
}

/** @spec sec-math.hypot */
function Math_hypot(args: Arguments): Value {
  // 1.
  const coerced: number[] = [];
  // 2.
  for (const arg of args) {
    // 2.a-b.
    coerced.push(ToNumber(arg));
  }
  // 3-7. an infinity wins over a NaN
  return approximated('Math.hypot', hypotenuse(coerced));
}

function hypotenuse(sides: readonly number[]): number {
  if (sides.length <= MAX_SPREAD) return Math.hypot(...sides);
  const middle = sides.length >> 1;
  return Math.hypot(hypotenuse(sides.slice(0, middle)), hypotenuse(sides.slice(middle)));
}

/** @spec sec-math.imul */
function Math_imul([x, y]: Arguments): Value {
  // 1.
  const a = ToUint32(x);
  // 2.
  const b = ToUint32(y);
  // 3-5. the product's low 32 bits, signed
  return Math.imul(a, b);
}

/** @spec sec-math.max */
function Math_max(args: Arguments): Value {
  // 1.
  const coerced: number[] = [];
  // 2. all are converted, even after a NaN
  for (const arg of args) {
    // 2.a-b.
    coerced.push(ToNumber(arg));
  }
  // 3.
  let highest = -Infinity;
  // 4.
  for (const number of coerced) {
    // 4.a.
    if (Number.isNaN(number)) return NaN;
    // 4.b-c. -0 counts as less than +0
    highest = Math.max(highest, number);
  }
  // 5.
  return highest;
}

/** @spec sec-math.min */
function Math_min(args: Arguments): Value {
  // 1.
  const coerced: number[] = [];
  // 2. all are converted, even after a NaN
  for (const arg of args) {
    // 2.a-b.
    coerced.push(ToNumber(arg));
  }
  // 3.
  let lowest = Infinity;
  // 4.
  for (const number of coerced) {
    // 4.a.
    if (Number.isNaN(number)) return NaN;
    // 4.b-c. -0 counts as less than +0
    lowest = Math.min(lowest, number);
  }
  // 5.
  return lowest;
}

/** @spec sec-math.pow */
function Math_pow([base, exponent]: Arguments): Value {
  // 1.
  base = ToNumber(base);
  // 2.
  exponent = ToNumber(exponent);
  // 3.
  return Number_exponentiate(base, exponent);
}

function Math_random(): Value {
  return agent.host.reading('random', Math.random());
}

type SumState = 'minus-zero' | 'finite' | 'plus-infinity' | 'minus-infinity' | 'not-a-number';

/** @spec sec-math.sumprecise */
function Math_sumPrecise([items]: Arguments): Value {
  // 1.
  RequireObjectCoercible(items);
  // 2.
  const iteratorRecord = GetIterator(items, 'sync');
  // 3.
  let state = 'minus-zero' as SumState;
  // 4.
  const sum = new ExactSum();
  // 5.
  let count = 0;
  // 6.
  let next: Value | Done;
  // 7.
  do {
    // 7.a.
    next = IteratorStepValue(iteratorRecord);
    // 7.b.
    if (!isDone(next)) {
      // 7.b.i.
      if (count >= Number.MAX_SAFE_INTEGER) {
        // 7.b.i.1-2.
        const error = new ThrowCompletion(createError('RangeError', 'there are too many items to sum'));
        // 7.b.i.3.
        return IteratorClose(iteratorRecord, error);
      }
      // 7.b.ii. nothing is converted
      if (typeof next !== 'number') {
        // 7.b.ii.1.
        const error = new ThrowCompletion(createError('TypeError', `sumPrecise adds Numbers, not ${describe(next)}`));
        // 7.b.ii.2.
        return IteratorClose(iteratorRecord, error);
      }
      // 7.b.iii.
      const n = next;
      // 7.b.iv.
      if (state !== 'not-a-number') {
        // 7.b.iv.1.
        if (Number.isNaN(n)) {
          // 7.b.iv.1.a.
          state = 'not-a-number';
        }
        // 7.b.iv.2.
        else if (n === Infinity) {
          // 7.b.iv.2.a-b.
          state = state === 'minus-infinity' ? 'not-a-number' : 'plus-infinity';
        }
        // 7.b.iv.3.
        else if (n === -Infinity) {
          // 7.b.iv.3.a-b.
          state = state === 'plus-infinity' ? 'not-a-number' : 'minus-infinity';
        }
        // 7.b.iv.4.
        else if (!Object.is(n, -0) && (state === 'minus-zero' || state === 'finite')) {
          // 7.b.iv.4.a.
          state = 'finite';
          // 7.b.iv.4.b. exactly, so the order does not matter
          sum.add(n);
        }
      }
      // 7.b.v.
      count++;
    }
  } while (!isDone(next));
  // 8.
  if (state === 'not-a-number') return NaN;
  // 9.
  if (state === 'plus-infinity') return Infinity;
  // 10.
  if (state === 'minus-infinity') return -Infinity;
  // 11.
  if (state === 'minus-zero') return -0;
  // 12. the only rounding
  return sum.toNumber();
}

export const mathIntrinsics: IntrinsicTable = {
  '%Math%': builtinObject({
    members: () => [
      ...CONSTANTS.map((name) => data(name, Math[name], FIXED)),
      ...unaryMathMethods(),
      method('atan2', 2, Math_atan2),
      method('clz32', 1, Math_clz32),
      method('hypot', 2, Math_hypot),
      method('imul', 2, Math_imul),
      method('max', 2, Math_max),
      method('min', 2, Math_min),
      method('pow', 2, Math_pow),
      method('random', 0, Math_random),
      method('sumPrecise', 1, Math_sumPrecise),
      toStringTag('Math'),
    ],
  }),
};
