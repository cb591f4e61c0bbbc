/** The matchers from which patterns are put together. match-state.ts explains how their form differs from the spec's. */

import {
  AllCharacters,
  canonicalEquivalents,
  Canonicalize,
  captureRegister,
  charAfter,
  charBefore,
  type CharSet,
  charWidth,
  fastPaths,
  FirstUnits,
  HasEitherUnicodeFlag,
  InputChars,
  type MatchDirection,
  type Matcher,
  matcherContinuation,
  type MatcherContinuation,
  type MatchState,
  NO_CHAR,
  type RegExpRecord,
  UNSET_REGISTER,
} from '../index.ts';

/** @covers sec-emptymatcher */
export function EmptyMatcher(): Matcher {
  return { followedBy: (c) => c };
}

/** Tries `first`, and if that fails tries `second` on the same state. */
export function eitherContinuation(
  state: MatchState,
  first: MatcherContinuation,
  second: MatcherContinuation,
): MatcherContinuation {
  if (fastPaths) {
    if (!first.firstUnits.admits(state.input, state.endIndex)) return second;
    if (!second.firstUnits.admits(state.input, state.endIndex)) return first;
  }
  state.onFailure(second);
  return first;
}

/** @covers sec-matchtwoalternatives */
export function MatchTwoAlternatives(m1: Matcher, m2: Matcher): Matcher {
  return {
    followedBy(c) {
      const first = m1.followedBy(c);
      const second = m2.followedBy(c);
      const firstUnits = first.firstUnits.union(second.firstUnits);
      return matcherContinuation(firstUnits, (state) => eitherContinuation(state, first, second));
    },
  };
}

/** @covers sec-matchsequence */
export function MatchSequence(m1: Matcher, m2: Matcher, direction: MatchDirection): Matcher {
  if (direction === 'forward') return { followedBy: (c) => m1.followedBy(m2.followedBy(c)) };
  return { followedBy: (c) => m2.followedBy(m1.followedBy(c)) };
}

/** Joins matchers two by two. Both ways of joining are associative, so a long list can make a shallow tree. */
function joinAll(matchers: readonly Matcher[], join: (m1: Matcher, m2: Matcher) => Matcher): Matcher {
  if (matchers.length === 1) return matchers[0];
  const half = matchers.length >> 1;
  return join(joinAll(matchers.slice(0, half), join), joinAll(matchers.slice(half), join));
}

export function matchAnyOf(matchers: readonly Matcher[]): Matcher {
  return joinAll(matchers, MatchTwoAlternatives);
}

export function matchAllOf(matchers: readonly Matcher[], direction: MatchDirection): Matcher {
  return matchers.length === 0 ? EmptyMatcher() : joinAll(matchers, (m1, m2) => MatchSequence(m1, m2, direction));
}

/**
 * Canonicalizes the set beforehand, instead of each character of the input.
 * @covers sec-runtime-semantics-charactersetmatcher-abstract-operation
 */
export function CharacterSetMatcher(
  regexpRecord: RegExpRecord,
  charSet: CharSet,
  invert: boolean,
  direction: MatchDirection,
): Matcher {
  const found = canonicalEquivalents(regexpRecord, charSet);
  const accepted = invert ? AllCharacters(regexpRecord).subtract(found) : found;
  const chars = new InputChars(accepted, HasEitherUnicodeFlag(regexpRecord));
  if (direction === 'forward') {
    return {
      forwardChars: chars,
      followedBy: (c) =>
        matcherContinuation(chars.firstUnits, (state) => {
          const width = chars.widthAfter(state.input, state.endIndex);
          state.endIndex += width;
          return width === 0 ? undefined : c;
        }),
    };
  }
  return {
    followedBy: (c) =>
      matcherContinuation(FirstUnits.any, (state) => {
        const width = chars.widthBefore(state.input, state.endIndex);
        state.endIndex -= width;
        return width === 0 ? undefined : c;
      }),
  };
}

/** Matches `m`, and records what it matched as the capture with this parenIndex. */
export function captureMatcher(m: Matcher, parenIndex: number, direction: MatchDirection): Matcher {
  const start = captureRegister(parenIndex);
  const [entry, exit] = direction === 'forward' ? [start, start + 1] : [start + 1, start];
  const record = (register: number, c: MatcherContinuation): MatcherContinuation =>
    matcherContinuation(c.firstUnits, (state) => {
      state.set(register, state.endIndex);
      return c;
    });
  // A group is entered only while its capture is undefined, and that stays so until both registers are set.
  return { followedBy: (c) => record(entry, m.followedBy(record(exit, c))) };
}

/** @covers sec-backreference-matcher */
export function BackreferenceMatcher(
  regexpRecord: RegExpRecord,
  parenIndices: readonly number[],
  direction: MatchDirection,
): Matcher {
  const registers = parenIndices.map(captureRegister);
  const fullUnicode = HasEitherUnicodeFlag(regexpRecord);
  const read = direction === 'forward' ? charAfter : charBefore;
  const sign = direction === 'forward' ? 1 : -1;

  function consumeAgain(state: MatchState, rs: number, re: number): boolean {
    for (let index = direction === 'forward' ? rs : re, remaining = re - rs; remaining > 0;) {
      const expected = read(state.input, index, fullUnicode);
      const char = read(state.input, state.endIndex, fullUnicode);
      if (char !== expected) {
        if (char === NO_CHAR || Canonicalize(regexpRecord, char) !== Canonicalize(regexpRecord, expected)) return false;
      }
      index += sign * charWidth(expected);
      remaining -= charWidth(expected);
      state.endIndex += sign * charWidth(char);
    }
    return true;
  }

  return {
    followedBy: (c) =>
      matcherContinuation(FirstUnits.any, (state) => {
        for (const register of registers) {
          const rs = state.get(register);
          const re = state.get(register + 1);
          if (rs !== UNSET_REGISTER && re !== UNSET_REGISTER) return consumeAgain(state, rs, re) ? c : undefined;
        }
        return c;
      }),
  };
}
