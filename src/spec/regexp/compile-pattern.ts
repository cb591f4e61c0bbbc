import type { AST } from '@eslint-community/regexpp';
import {
  assert,
  captureRegister,
  CompileAssertion,
  CompileAtom,
  type CompiledQuantifier,
  CountLeftCapturingParensBefore,
  CountLeftCapturingParensWithin,
  countQuantifiersBefore,
  fastPaths,
  MATCH_FOUND,
  matchAllOf,
  matchAnyOf,
  type MatchDirection,
  type Matcher,
  type MatcherContinuation,
  quantifierRegister,
  type RegExpRecord,
  RepeatMatcher,
  splitsSurrogatePair,
  theMatchState,
} from '../index.ts';

/** The state in which a match ended. Indices count code units. */
export interface PatternMatch {
  readonly startIndex: number;
  readonly endIndex: number;
  /** The start and the end of each capture in turn. Both are UNSET_REGISTER where it is undefined. */
  readonly captures: readonly number[];
}

/** A [[RegExpMatcher]]. */
export class RegExpMatcher {
  constructor(
    private readonly start: MatcherContinuation,
    private readonly regexpRecord: RegExpRecord,
    /** Whether it can match only at index 0. */
    private readonly anchored: boolean,
  ) {
    theMatchState.reserve(captureRegister(regexpRecord.capturingGroupsCount));
  }

  /** The match that starts at `index`, which must not lie within a character. Undefined is ~failure~. */
  matchAt(input: string, index: number): PatternMatch | undefined {
    return this.firstMatchBetween(input, index, index);
  }

  /** The first match that starts at `index` or later. */
  search(input: string, index: number): PatternMatch | undefined {
    return this.firstMatchBetween(input, index, this.anchored ? 0 : input.length);
  }

  private firstMatchBetween(input: string, first: number, last: number): PatternMatch | undefined {
    const { start, regexpRecord } = this;
    const fullUnicode = regexpRecord.unicode || regexpRecord.unicodeSets;
    const state = theMatchState;
    state.input = input;
    try {
      for (let index = first; index <= last; index++) {
        if (fastPaths && !start.firstUnits.admits(input, index)) continue;
        if (fullUnicode && splitsSurrogatePair(input, index)) continue;
        state.endIndex = index;
        if (!state.run(start)) continue;
        const captures = state.captures(regexpRecord.capturingGroupsCount);
        return { startIndex: index, endIndex: state.endIndex, captures };
      }
      return undefined;
    } finally {
      state.reset();
    }
  }
}

/**
 * @spec sec-compilepattern
 * @shortcut spec/regexp/pattern-cache.ts
 * @shortcut spec/regexp/first-units.ts
 */
export function CompilePattern(node: AST.Pattern, regexpRecord: RegExpRecord): RegExpMatcher {
  // 1.
  const m = CompileSubpattern_Disjunction(node, regexpRecord, 'forward');
  // 2-2.
  return new RegExpMatcher(m.followedBy(MATCH_FOUND), regexpRecord, isAnchored(node, regexpRecord));
}

function isAnchored(node: AST.Pattern, regexpRecord: RegExpRecord): boolean {
  return (
    !regexpRecord.multiline &&
    node.alternatives.every(({ elements: [first] }) => first?.type === 'Assertion' && first.kind === 'start')
  );
}

/** @covers sec-compilesubpattern */
export function CompileSubpattern_Disjunction(
  node: { alternatives: readonly AST.Alternative[] },
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  return matchAnyOf(node.alternatives.map((child) => CompileSubpattern_Alternative(child, regexpRecord, direction)));
}

function CompileSubpattern_Alternative(
  node: AST.Alternative,
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  const terms = node.elements.map((term) => CompileSubpattern_Term(term, regexpRecord, direction));
  return matchAllOf(terms, direction);
}

function CompileSubpattern_Term(node: AST.Element, regexpRecord: RegExpRecord, direction: MatchDirection): Matcher {
  if (node.type === 'Assertion') return CompileAssertion(node, regexpRecord);
  if (node.type === 'Quantifier') return CompileSubpattern_QuantifiedTerm(node, regexpRecord, direction);
  return CompileAtom(node, regexpRecord, direction);
}

/**
 * In Annex B the atom may also be a lookahead.
 * @spec sec-compilesubpattern Term :: Atom Quantifier
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileSubpattern_QuantifiedTerm(
  node: AST.Quantifier,
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  // 1.
  const m = CompileSubpattern_Term(node.element, regexpRecord, direction);
  // 2.
  const q = CompileQuantifier(node);
  // 3.
  assert(q.min <= q.max);
  // 4.
  const parenIndex = CountLeftCapturingParensBefore(node);
  // 5.
  const parenCount = CountLeftCapturingParensWithin(node);
  // 6-6.
  return RepeatMatcher(m, q, parenIndex, parenCount, quantifierRegister(regexpRecord, countQuantifiersBefore(node)));
}

/**
 * @covers sec-compilequantifier
 * @covers sec-compilequantifierprefix
 */
function CompileQuantifier({ min, max, greedy }: AST.Quantifier): CompiledQuantifier {
  return { min, max, greedy };
}
