import type { AST } from '@eslint-community/regexpp';
import {
  CompileSubpattern_Disjunction,
  InputChars,
  LINE_TERMINATOR_CHARS,
  MATCH_FOUND,
  type MatchDirection,
  type Matcher,
  matcherContinuation,
  type MatchState,
  type RegExpRecord,
  WordCharacters,
} from '../index.ts';

/** A matcher that consumes nothing, and goes on if `holds`. */
function assertionMatcher(holds: (state: MatchState) => boolean): Matcher {
  return { followedBy: (c) => matcherContinuation(c.firstUnits, (state) => (holds(state) ? c : undefined)) };
}

/** @covers sec-compileassertion */
export function CompileAssertion(node: AST.Assertion, regexpRecord: RegExpRecord): Matcher {
  const { multiline } = regexpRecord;
  switch (node.kind) {
    case 'start':
      return assertionMatcher(
        ({ input, endIndex }) =>
          endIndex === 0 || (multiline && LINE_TERMINATOR_CHARS.has(input.charCodeAt(endIndex - 1))),
      );
    case 'end':
      return assertionMatcher(
        ({ input, endIndex }) =>
          endIndex === input.length || (multiline && LINE_TERMINATOR_CHARS.has(input.charCodeAt(endIndex))),
      );
    case 'word':
      return CompileAssertion_WordBoundary(node, regexpRecord);
    case 'lookahead':
      return CompileAssertion_Lookaround(node, regexpRecord, 'forward');
    case 'lookbehind':
      return CompileAssertion_Lookaround(node, regexpRecord, 'backward');
  }
}

function CompileAssertion_WordBoundary({ negate }: AST.WordBoundaryAssertion, regexpRecord: RegExpRecord): Matcher {
  // No word character lies outside the Basic Multilingual Plane, so code units will do.
  const wordChars = new InputChars(WordCharacters(regexpRecord), false);
  return assertionMatcher(({ input, endIndex }) => {
    const a = IsWordChar(wordChars, input, endIndex - 1);
    const b = IsWordChar(wordChars, input, endIndex);
    return negate ? a === b : a !== b;
  });
}

/** @covers sec-runtime-semantics-iswordchar-abstract-operation */
function IsWordChar(wordChars: InputChars, input: string, e: number): boolean {
  return e >= 0 && wordChars.widthAfter(input, e) > 0;
}

/** The disjunction is matched on its own, so nothing backtracks into it. Its captures stay, but not its end index. */
function CompileAssertion_Lookaround(
  node: AST.LookaroundAssertion,
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  const disjunction = CompileSubpattern_Disjunction(node, regexpRecord, direction).followedBy(MATCH_FOUND);
  const { negate } = node;
  return assertionMatcher((state) => {
    const { endIndex } = state;
    const matched = state.run(disjunction);
    state.endIndex = endIndex;
    return matched !== negate;
  });
}
