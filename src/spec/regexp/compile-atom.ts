import type { AST } from '@eslint-community/regexpp';
import {
  AllCharacters,
  assert,
  BackreferenceMatcher,
  captureMatcher,
  type CharacterClassEscape,
  CharacterSetMatcher,
  CharSet,
  CompileCharacterClass,
  CompileSubpattern_Disjunction,
  CompileToCharSet,
  CountLeftCapturingParensBefore,
  GroupSpecifiersThatMatch,
  LINE_TERMINATOR_CHARS,
  matchAllOf,
  matchAnyOf,
  type MatchDirection,
  type Matcher,
  type PatternCharacterClass,
  type RegExpRecord,
  UpdateModifiers,
} from '../index.ts';

/**
 * The parser has turned every escape that means one character into that character.
 * @covers sec-compileatom
 * @covers sec-compileatom-annexb
 */
export function CompileAtom(
  node: Exclude<AST.QuantifiableElement, AST.Assertion>,
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  switch (node.type) {
    case 'Character':
      return CompileAtom_PatternCharacter(node, regexpRecord, direction);
    case 'CharacterSet':
      if (node.kind === 'any') return CompileAtom_Dot(regexpRecord, direction);
      return CompileAtom_CharacterClassEscape(node, regexpRecord, direction);
    case 'CharacterClass':
    case 'ExpressionCharacterClass':
      return CompileAtom_CharacterClass(node, regexpRecord, direction);
    case 'CapturingGroup':
      return CompileAtom_CapturingGroup(node, regexpRecord, direction);
    case 'Group':
      return CompileAtom_Modifiers(node, regexpRecord, direction);
    case 'Backreference':
      return BackreferenceMatcher(
        regexpRecord,
        GroupSpecifiersThatMatch(node).map(CountLeftCapturingParensBefore),
        direction,
      );
  }
}

/**
 * @spec sec-compileatom Atom :: PatternCharacter
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileAtom_PatternCharacter(
  node: AST.Character,
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  // 1.
  const char = node.value;
  // 2.
  const charSet = CharSet.of(char);
  // 3.
  return CharacterSetMatcher(regexpRecord, charSet, false, direction);
}

/**
 * @spec sec-compileatom Atom :: .
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileAtom_Dot(regexpRecord: RegExpRecord, direction: MatchDirection): Matcher {
  // 1.
  let charSet = AllCharacters(regexpRecord);
  // 2.
  if (!regexpRecord.dotAll) {
    // 2.a.
    charSet = charSet.subtract(LINE_TERMINATOR_CHARS);
  }
  // 3.
  return CharacterSetMatcher(regexpRecord, charSet, false, direction);
}

/**
 * @spec sec-compileatom Atom :: CharacterClass
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileAtom_CharacterClass(
  node: PatternCharacterClass,
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  // 1.
  const cc = CompileCharacterClass(node, regexpRecord);
  // 2.
  const cs = cc.charSet;
  // 3.
  if (cs.sequences().length === 0) return CharacterSetMatcher(regexpRecord, cs, cc.invert, direction);
  // 4.
  assert(!cc.invert);
  // 5-15. the longest strings are tried first
  return stringSetMatcher(regexpRecord, cs, direction);
}

/**
 * @spec sec-compileatom AtomEscape :: CharacterClassEscape
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileAtom_CharacterClassEscape(
  node: CharacterClassEscape,
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  // 1.
  const cs = CompileToCharSet(node, regexpRecord);
  // 2.
  if (cs.sequences().length === 0) return CharacterSetMatcher(regexpRecord, cs, false, direction);
  // 3-13. the longest strings are tried first
  return stringSetMatcher(regexpRecord, cs, direction);
}

/** Tries the set's strings from the longest down, then its single characters, and last the empty string. */
function stringSetMatcher(regexpRecord: RegExpRecord, cs: CharSet, direction: MatchDirection): Matcher {
  const oneOf = (charSet: CharSet): Matcher => CharacterSetMatcher(regexpRecord, charSet, false, direction);
  const sequences = cs.sequences().sort((a, b) => b.length - a.length);
  const matchers = sequences.map((sequence) => matchAllOf(sequence.map(CharSet.of).map(oneOf), direction));
  const longCount = sequences.filter((sequence) => sequence.length > 1).length;
  return matchAnyOf(matchers.toSpliced(longCount, 0, oneOf(CharSet.from(cs.intervals()))));
}

/**
 * @spec sec-compileatom Atom :: ( GroupSpecifier
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileAtom_CapturingGroup(
  node: AST.CapturingGroup,
  regexpRecord: RegExpRecord,
  direction: MatchDirection,
): Matcher {
  // 1.
  const m = CompileSubpattern_Disjunction(node, regexpRecord, direction);
  // 2.
  const parenIndex = CountLeftCapturingParensBefore(node);
  // 3-3.
  return captureMatcher(m, parenIndex, direction);
}

/**
 * Also serves the production with nothing to remove, of which `(?:…)` is the case with nothing to add.
 * @spec sec-compileatom Atom :: (? RegularExpressionModifiers -
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileAtom_Modifiers(node: AST.Group, regexpRecord: RegExpRecord, direction: MatchDirection): Matcher {
  // 1.
  const addModifiers = node.modifiers?.add.raw ?? '';
  // 2.
  const removeModifiers = node.modifiers?.remove?.raw ?? '';
  // 3.
  const modifiedRer = UpdateModifiers(regexpRecord, addModifiers, removeModifiers);
  // 4.
  return CompileSubpattern_Disjunction(node, modifiedRer, direction);
}
