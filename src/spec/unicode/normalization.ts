/** The normalization forms of Unicode Standard Annex #15. */

import { isAsciiString, loadPackage, StringToCodePoints } from '../index.ts';

export const NORMALIZATION_FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD'] as const;
export type NormalizationForm = (typeof NORMALIZATION_FORMS)[number];

type ByCodePoint<Entry> = Record<number, Entry | undefined>;

/** What `tools/normalization-data.ts` writes. Hangul syllables are left out. */
export interface NormalizationData {
  /** The combining classes other than 0, renumbered from 1. Only their order matters. */
  markRanks: ByCodePoint<number>;
  /** Full decompositions. */
  canonical: ByCodePoint<number[]>;
  /** Full decompositions, where they differ from the canonical ones. */
  compatibility: ByCodePoint<number[]>;
  /** By the second character of the pair, and then by the first. */
  composites: ByCodePoint<ByCodePoint<number>>;
}

// A Hangul syllable is numbered by its leading consonant, its vowel and its trailing consonant, of which the 0th is none.
const FIRST_SYLLABLE = 0xac00;
const FIRST_LEADING = 0x1100;
const FIRST_VOWEL = 0x1161;
const NO_TRAILING = 0x11a7;
const LEADING_COUNT = 19;
const VOWEL_COUNT = 21;
const TRAILING_COUNT = 28;
const SYLLABLE_COUNT = LEADING_COUNT * VOWEL_COUNT * TRAILING_COUNT;

let loadedNormalizationData: NormalizationData | undefined;

function normalizationData(): NormalizationData {
  return (loadedNormalizationData ??= loadPackage<NormalizationData>('#normalization-data.json'));
}

export function toNormalizationForm(string: string, form: NormalizationForm): string {
  if (isAsciiString(string)) return string;
  const decomposed: number[] = [];
  const useCompatibility = form === 'NFKC' || form === 'NFKD';
  for (const codePoint of StringToCodePoints(string)) appendDecomposition(decomposed, codePoint, useCompatibility);
  orderMarks(decomposed);
  let result = '';
  for (const codePoint of form === 'NFC' || form === 'NFKC' ? composeAll(decomposed) : decomposed) {
    result += String.fromCodePoint(codePoint);
  }
  return result;
}

function markRank(codePoint: number): number {
  return normalizationData().markRanks[codePoint] ?? 0;
}

function isAmong(codePoint: number, first: number, count: number): boolean {
  return codePoint >= first && codePoint < first + count;
}

function appendDecomposition(output: number[], codePoint: number, useCompatibility: boolean): void {
  if (isAmong(codePoint, FIRST_SYLLABLE, SYLLABLE_COUNT)) {
    const trailing = (codePoint - FIRST_SYLLABLE) % TRAILING_COUNT;
    const pair = (codePoint - FIRST_SYLLABLE - trailing) / TRAILING_COUNT;
    output.push(FIRST_LEADING + Math.floor(pair / VOWEL_COUNT), FIRST_VOWEL + (pair % VOWEL_COUNT));
    if (trailing > 0) output.push(NO_TRAILING + trailing);
    return;
  }
  const { canonical, compatibility } = normalizationData();
  const parts = (useCompatibility ? compatibility[codePoint] : undefined) ?? canonical[codePoint];
  if (parts === undefined) output.push(codePoint);
  else output.push(...parts);
}

/** Sorts each run of combining marks by class, keeping the order within a class. */
function orderMarks(codePoints: number[]): void {
  for (let start = 0, end = 0; start < codePoints.length; start = ++end) {
    while (end < codePoints.length && markRank(codePoints[end]) !== 0) end++;
    if (end - start < 2) continue;
    const marks = codePoints.slice(start, end).sort((a, b) => markRank(a) - markRank(b));
    marks.forEach((mark, offset) => (codePoints[start + offset] = mark));
  }
}

function composeAll(codePoints: readonly number[]): number[] {
  const output: number[] = [];
  let starter = -1;
  for (const codePoint of codePoints) {
    const rank = markRank(codePoint);
    const last = output.length - 1;
    const reachesStarter = starter >= 0 && (starter === last || markRank(output[last]) < rank);
    const composite = reachesStarter ? composePair(output[starter], codePoint) : undefined;
    if (composite !== undefined) {
      output[starter] = composite;
    } else {
      if (rank === 0) starter = output.length;
      output.push(codePoint);
    }
  }
  return output;
}

function composePair(first: number, second: number): number | undefined {
  if (isAmong(first, FIRST_LEADING, LEADING_COUNT) && isAmong(second, FIRST_VOWEL, VOWEL_COUNT)) {
    return FIRST_SYLLABLE + ((first - FIRST_LEADING) * VOWEL_COUNT + second - FIRST_VOWEL) * TRAILING_COUNT;
  }
  if (isAmong(first, FIRST_SYLLABLE, SYLLABLE_COUNT) && isAmong(second, NO_TRAILING + 1, TRAILING_COUNT - 1)) {
    return (first - FIRST_SYLLABLE) % TRAILING_COUNT === 0 ? first + second - NO_TRAILING : undefined;
  }
  return normalizationData().composites[second]?.[first];
}
