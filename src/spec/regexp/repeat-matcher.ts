import {
  captureRegister,
  eitherContinuation,
  fastPaths,
  FirstUnits,
  type InputChars,
  type Matcher,
  matcherContinuation,
  type MatcherContinuation,
  type MatchState,
  splitsSurrogatePair,
  theMatchState,
  UNSET_REGISTER,
} from '../index.ts';

export interface CompiledQuantifier {
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
}

/**
 * The spec counts min and max down as it recurs. Here two registers, from `register` on, hold how many repetitions are
 * complete and where the current one began.
 * @covers sec-runtime-semantics-repeatmatcher-abstract-operation
 */
export function RepeatMatcher(
  m: Matcher,
  q: CompiledQuantifier,
  parenIndex: number,
  parenCount: number,
  register: number,
): Matcher {
  const { min, max, greedy } = q;
  const chars = m.forwardChars;
  if (fastPaths && chars !== undefined) {
    return { followedBy: (c) => (greedy ? repeatCharGreedily(chars, q, c) : repeatCharLazily(chars, q, c)) };
  }
  const countRegister = register;
  const startRegister = register + 1;
  const firstCapture = captureRegister(parenIndex);
  const capturesEnd = captureRegister(parenIndex + parenCount);

  function followedBy(c: MatcherContinuation): MatcherContinuation {
    theMatchState.reserve(startRegister + 1);

    const d = matcherContinuation(FirstUnits.any, (state) => {
      const count = state.get(countRegister);
      // Once the minimum is met, a repetition that consumes nothing fails.
      if (count >= min && state.endIndex === state.get(startRegister)) return undefined;
      // With no maximum, there is no need to count past the minimum.
      return proceed(state, count >= min && max === Infinity ? count : count + 1);
    });

    const body = m.followedBy(d);
    const repetition = matcherContinuation(body.firstUnits, (state) => {
      for (let capture = firstCapture; capture < capturesEnd; capture++) state.set(capture, UNSET_REGISTER);
      state.set(startRegister, state.endIndex);
      return body;
    });

    function proceed(state: MatchState, count: number): MatcherContinuation {
      if (count === max) return c;
      state.set(countRegister, count);
      if (count < min) return repetition;
      return greedy ? eitherContinuation(state, repetition, c) : eitherContinuation(state, c, repetition);
    }

    const firstUnits = min > 0 ? body.firstUnits : body.firstUnits.union(c.firstUnits);
    return matcherContinuation(firstUnits, (state) => proceed(state, 0));
  }

  return { followedBy };
}

/** Consumes up to `limit` of the characters, and returns how many. */
function consumeChars(state: MatchState, chars: InputChars, limit: number): number {
  const { input } = state;
  let index = state.endIndex;
  let count = 0;
  for (; count < limit; count++) {
    const width = chars.widthAfter(input, index);
    if (width === 0) break;
    index += width;
  }
  state.endIndex = index;
  return count;
}

/** More characters than any string has, yet a small integer to the host. */
const UNLIMITED = 2 ** 30 - 1;

/** The required repetitions of one character, and then `optional`, which is told how many more there may be. */
function repeatChar(
  chars: InputChars,
  { min, max }: CompiledQuantifier,
  c: MatcherContinuation,
  optional: (state: MatchState, allowance: number) => MatcherContinuation | undefined,
): MatcherContinuation {
  const required = Math.min(min, UNLIMITED) | 0;
  const allowance = Math.min(max - required, UNLIMITED) | 0;
  return matcherContinuation(min > 0 ? chars.firstUnits : chars.firstUnits.union(c.firstUnits), (state) =>
    consumeChars(state, chars, required) < required ? undefined : optional(state, allowance),
  );
}

/** A whole run of characters needs only one choice, which notes how far back the run may be given up. */
function repeatCharGreedily(chars: InputChars, q: CompiledQuantifier, c: MatcherContinuation): MatcherContinuation {
  const previousIndex = (input: string, index: number): number =>
    chars.fullUnicode && splitsSurrogatePair(input, index - 1) ? index - 2 : index - 1;

  function offer(state: MatchState, highest: number, lowest: number): MatcherContinuation {
    let index = highest;
    while (index > lowest && !c.firstUnits.admits(state.input, index)) index = previousIndex(state.input, index);
    state.endIndex = index;
    if (index > lowest) state.onFailure(giveBack, lowest);
    return c;
  }
  const giveBack = matcherContinuation(FirstUnits.any, (state) =>
    offer(state, previousIndex(state.input, state.endIndex), state.choiceNote),
  );

  return repeatChar(chars, q, c, (state, allowance) => {
    const lowest = state.endIndex;
    consumeChars(state, chars, allowance);
    return offer(state, state.endIndex, lowest);
  });
}

/** Likewise, but the choice notes how many more characters may be taken. */
function repeatCharLazily(chars: InputChars, q: CompiledQuantifier, c: MatcherContinuation): MatcherContinuation {
  function offer(state: MatchState, allowance: number): MatcherContinuation | undefined {
    for (; allowance > 0 && !c.firstUnits.admits(state.input, state.endIndex); allowance--) {
      if (consumeChars(state, chars, 1) === 0) return undefined;
    }
    if (allowance > 0) state.onFailure(takeMore, allowance);
    return c;
  }
  const takeMore = matcherContinuation(FirstUnits.any, (state) =>
    consumeChars(state, chars, 1) === 0 ? undefined : offer(state, state.choiceNote - 1),
  );

  return repeatChar(chars, q, c, offer);
}
