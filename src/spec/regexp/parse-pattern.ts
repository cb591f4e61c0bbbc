/**
 * Patterns are parsed by regexpp, which checks their early errors and decodes their escapes and names.
 * @covers sec-mightbothparticipate
 * @covers sec-patterns-static-semantics-capturing-group-number
 * @covers sec-patterns-static-semantics-is-character-class
 * @covers sec-patterns-static-semantics-is-character-class-annexb
 * @covers sec-patterns-static-semantics-character-value
 * @covers sec-patterns-static-semantics-character-value-annexb
 * @covers sec-static-semantics-maycontainstrings
 * @covers sec-static-semantics-capturinggroupname
 * @covers sec-regexpidentifiercodepoints
 * @covers sec-regexpidentifiercodepoint
 */

import { type AST, RegExpParser, RegExpSyntaxError, visitRegExpAST } from '@eslint-community/regexpp';
import { PatternValidator } from '../identifier-characters.ts';
import { canonicalPropertyName, canonicalPropertyValue } from '../index.ts';

/** Where a pattern, a capturing group or a quantified term stands among the others. */
interface Numbering {
  parensBefore: number;
  parensWithin: number;
  quantifiersBefore: number;
}

type NumberedNode = AST.Pattern | AST.CapturingGroup | AST.Quantifier;
const numberings = new WeakMap<NumberedNode, Numbering>();

export interface ParsedPattern {
  readonly node: AST.Pattern;
  /** The name of each capturing group, from the first on. Undefined if none has a name. */
  readonly groupNames: readonly (string | undefined)[] | undefined;
}

/**
 * Returns the pattern, or what is wrong with it. Without u and v the grammar is that of Annex B.
 * @covers sec-parsepattern
 * @covers sec-parsepattern-annexb
 */
export function ParsePattern(patternText: string, u: boolean, v: boolean): ParsedPattern | string {
  if (u && v) return 'the flags u and v exclude each other';
  try {
    const node = createParser().parsePattern(patternText, 0, patternText.length, { unicode: u, unicodeSets: v });
    return surveyPattern(node);
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(': ') + 2);
    return `${reason.charAt(0).toLowerCase()}${reason.slice(1)} at index ${error.index}`;
  }
}

/** regexpp's parser has no option for its validator, which it keeps in a private field. */
function createParser(): RegExpParser {
  const parser = new RegExpParser({ ecmaVersion: 2025 });
  const internals = parser as unknown as { _state: object; _validator: object };
  internals._validator = new PatternValidator(internals._state);
  return parser;
}

/** Numbers the groups and quantifiers, and refuses a property value that is newer than our version of Unicode. */
function surveyPattern(node: AST.Pattern): ParsedPattern | string {
  const names: (string | undefined)[] = [];
  let quantifiers = 0;
  let error: string | undefined;
  const enter = (entered: NumberedNode): void => {
    numberings.set(entered, { parensBefore: names.length, parensWithin: 0, quantifiersBefore: quantifiers });
    if (entered.type === 'CapturingGroup') names.push(entered.name ?? undefined);
    if (entered.type === 'Quantifier') quantifiers++;
  };
  const leave = (left: NumberedNode): void => {
    numberingOf(left).parensWithin = names.length - numberingOf(left).parensBefore;
  };
  visitRegExpAST(node, {
    onPatternEnter: enter,
    onPatternLeave: leave,
    onCapturingGroupEnter: enter,
    onCapturingGroupLeave: leave,
    onQuantifierEnter: enter,
    onQuantifierLeave: leave,
    onCharacterSetEnter(set) {
      if (set.kind !== 'property' || set.value === null) return;
      if (canonicalPropertyValue(canonicalPropertyName(set.key), set.value) !== undefined) return;
      error ??= `unknown property value ${set.value} at index ${set.start}`;
    },
  });
  return error ?? { node, groupNames: names.some((name) => name !== undefined) ? names : undefined };
}

function numberingOf(node: NumberedNode): Numbering {
  return numberings.get(node) as Numbering;
}

/** @covers sec-countleftcapturingparenswithin */
export function CountLeftCapturingParensWithin(parseNode: NumberedNode): number {
  return numberingOf(parseNode).parensWithin;
}

/** @covers sec-countleftcapturingparensbefore */
export function CountLeftCapturingParensBefore(parseNode: NumberedNode): number {
  return numberingOf(parseNode).parensBefore;
}

export function countQuantifiersBefore(parseNode: AST.Quantifier): number {
  return numberingOf(parseNode).quantifiersBefore;
}

/** @covers sec-groupspecifiersthatmatch */
export function GroupSpecifiersThatMatch(reference: AST.Backreference): AST.CapturingGroup[] {
  return reference.ambiguous ? reference.resolved : [reference.resolved];
}
