import type { AST } from '@eslint-community/regexpp';
import {
  AllCharacters,
  assert,
  canonicalEquivalents,
  canonicalPropertyName,
  canonicalPropertyValue,
  type CharSequence,
  codePointsWithProperty,
  HasEitherUnicodeFlag,
  MaybeSimpleCaseFolding,
  type RegExpRecord,
  stringsWithProperty,
} from '../index.ts';
import { CharSet } from './char-set.ts';

const DIGITS = CharSet.interval(0x30, 0x39);
const ASCII_WORD_CHARACTERS = CharSet.union([
  DIGITS,
  CharSet.interval(0x41, 0x5a),
  CharSet.of(0x5f),
  CharSet.interval(0x61, 0x7a),
]);
export const LINE_TERMINATOR_CHARS = CharSet.ofAll([0x0a, 0x0d, 0x2028, 0x2029]);

let whiteSpace: CharSet | undefined;

/** What the productions WhiteSpace and LineTerminator match. */
export function whiteSpaceAndLineTerminators(): CharSet {
  return (whiteSpace ??= CharSet.union([
    CharSet.ofAll([0x09, 0x0b, 0x0c, 0xfeff]),
    codePointsWithProperty('General_Category', 'Space_Separator'),
    LINE_TERMINATOR_CHARS,
  ]));
}

export type PatternCharacterClass = AST.CharacterClass | AST.ExpressionCharacterClass;
export type CharacterClassEscape = AST.EscapeCharacterSet | AST.UnicodePropertyCharacterSet;
type ClassPart = AST.CharacterClassElement | AST.ClassIntersection | AST.ClassSubtraction;

interface CompiledClass {
  charSet: CharSet;
  invert: boolean;
}

export function CompileCharacterClass(node: PatternCharacterClass, regexpRecord: RegExpRecord): CompiledClass {
  return node.negate
    ? CompileCharacterClass_Negated(node, regexpRecord)
    : CompileCharacterClass_Plain(node, regexpRecord);
}

/**
 * @spec sec-compilecharacterclass CharacterClass :: [ ClassContents ]
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileCharacterClass_Plain(node: PatternCharacterClass, regexpRecord: RegExpRecord): CompiledClass {
  // 1.
  const charSet = CompileToCharSet_ClassContents(node, regexpRecord);
  // 2.
  return { charSet, invert: false };
}

/**
 * @spec sec-compilecharacterclass CharacterClass :: [^ ClassContents ]
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileCharacterClass_Negated(node: PatternCharacterClass, regexpRecord: RegExpRecord): CompiledClass {
  // 1.
  const charSet = CompileToCharSet_ClassContents(node, regexpRecord);
  // 2.
  if (regexpRecord.unicodeSets) {
    // 2.a. with v, the complement is taken before case is ignored
    return { charSet: CharacterComplement(regexpRecord, charSet), invert: false };
  }
  // 3.
  return { charSet, invert: true };
}

/**
 * Where Annex B lets a class escape stand at one end of a range, the parser gives both ends and the hyphen as three parts.
 * @covers sec-compiletocharset
 * @covers sec-compiletocharset-annexb
 * @covers sec-runtime-semantics-characterrangeorunion-abstract-operation
 */
export function CompileToCharSet(node: ClassPart, regexpRecord: RegExpRecord): CharSet {
  switch (node.type) {
    case 'Character':
      return MaybeSimpleCaseFolding(regexpRecord, CharSet.of(node.value));
    case 'CharacterClassRange':
      return MaybeSimpleCaseFolding(regexpRecord, CharacterRange(node.min.value, node.max.value));
    case 'ClassStringDisjunction':
      return MaybeSimpleCaseFolding(regexpRecord, CharSet.from([], node.alternatives.map(CompileClassSetString)));
    case 'ClassIntersection':
      return CompileToCharSet(node.left, regexpRecord).intersect(CompileToCharSet(node.right, regexpRecord));
    case 'ClassSubtraction':
      return CompileToCharSet(node.left, regexpRecord).subtract(CompileToCharSet(node.right, regexpRecord));
    case 'CharacterSet':
      return maybeComplement(node, CompileToCharSet_CharacterClassEscape(node, regexpRecord), regexpRecord);
    case 'CharacterClass':
    case 'ExpressionCharacterClass':
      return maybeComplement(node, CompileToCharSet_ClassContents(node, regexpRecord), regexpRecord);
  }
}

function maybeComplement({ negate }: { negate: boolean }, charSet: CharSet, regexpRecord: RegExpRecord): CharSet {
  return negate ? CharacterComplement(regexpRecord, charSet) : charSet;
}

function CompileToCharSet_ClassContents(node: PatternCharacterClass, regexpRecord: RegExpRecord): CharSet {
  if (node.type === 'ExpressionCharacterClass') return CompileToCharSet(node.expression, regexpRecord);
  return CharSet.union(node.elements.map((element) => CompileToCharSet(element, regexpRecord)));
}

/** The set of the escape's lower-case form. */
function CompileToCharSet_CharacterClassEscape(node: CharacterClassEscape, regexpRecord: RegExpRecord): CharSet {
  switch (node.kind) {
    case 'digit':
      return DIGITS;
    case 'space':
      return whiteSpaceAndLineTerminators();
    case 'word':
      return MaybeSimpleCaseFolding(regexpRecord, WordCharacters(regexpRecord));
    case 'property':
      return node.value !== null && node.raw.includes('=')
        ? CompileToCharSet_PropertyValue(node.key, node.value, regexpRecord)
        : CompileToCharSet_LoneProperty(node, regexpRecord);
  }
}

/** @spec sec-compiletocharset UnicodePropertyValueExpression :: UnicodePropertyName */
function CompileToCharSet_PropertyValue(ps: string, vs: string, regexpRecord: RegExpRecord): CharSet {
  // 1-3.
  const p = UnicodeMatchProperty(ps);
  // 4-5.
  const v = UnicodeMatchPropertyValue(p, vs);
  // 6.
  const charSet = codePointsWithProperty(p, v);
  // 7.
  return MaybeSimpleCaseFolding(regexpRecord, charSet);
}

/**
 * @spec sec-compiletocharset UnicodePropertyValueExpression :: LoneUnicodePropertyNameOrValue
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CompileToCharSet_LoneProperty(node: AST.UnicodePropertyCharacterSet, regexpRecord: RegExpRecord): CharSet {
  // 1.
  const s = node.value ?? node.key;
  // 2.
  if (node.key === 'General_Category') {
    // 2.a. unlike \p{gc=…}, this form is never case-folded
    return codePointsWithProperty(node.key, UnicodeMatchPropertyValue(node.key, s));
  }
  // 3-4.
  const p = UnicodeMatchProperty(s);
  // 5.
  const charSet = node.strings ? stringsWithProperty(p) : codePointsWithProperty('Binary_Property', p);
  // 6.
  return MaybeSimpleCaseFolding(regexpRecord, charSet);
}

/** @covers sec-runtime-semantics-unicodematchproperty-p */
function UnicodeMatchProperty(p: string): string {
  return canonicalPropertyName(p);
}

/** @spec sec-runtime-semantics-unicodematchpropertyvalue-p-v */
function UnicodeMatchPropertyValue(p: string, v: string): string {
  // 1-3.
  const value = canonicalPropertyValue(p, v);
  assert(value !== undefined);
  // 4.
  return value;
}

/** @covers sec-compileclasssetstring */
function CompileClassSetString(node: AST.StringAlternative): CharSequence {
  return node.elements.map((char) => char.value);
}

/**
 * @spec sec-runtime-semantics-characterrange-abstract-operation
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CharacterRange(i: number, j: number): CharSet {
  // 1-6.
  assert(i <= j);
  // 7.
  return CharSet.interval(i, j);
}

/**
 * @spec sec-wordcharacters
 * @shortcut spec/regexp/pattern-cache.ts
 */
export function WordCharacters(regexpRecord: RegExpRecord): CharSet {
  // 1.
  const basicWordChars = ASCII_WORD_CHARACTERS;
  // 2-4. case folding adds the long s and the Kelvin sign
  return HasEitherUnicodeFlag(regexpRecord) ? canonicalEquivalents(regexpRecord, basicWordChars) : basicWordChars;
}

/**
 * @spec sec-charactercomplement
 * @shortcut spec/regexp/pattern-cache.ts
 */
function CharacterComplement(regexpRecord: RegExpRecord, complement: CharSet): CharSet {
  // 1.
  const charSet = AllCharacters(regexpRecord);
  // 2.
  return charSet.subtract(complement);
}
