/** Unicode's Default Case Conversion, which is the same in every language. */

import { CodePointAt, codePointsWithProperty, isAsciiString, readCaseMapping } from '../index.ts';

const CAPITAL_SIGMA = 0x3a3;
const FINAL_SIGMA = '\u03c2';

type LetterCase = 'Lowercase' | 'Uppercase';
const caseTables: Partial<Record<LetterCase, ReadonlyMap<number, string>>> = {};

export function toUnicodeLowercase(string: string): string {
  return isAsciiString(string) ? string.toLowerCase() : convertCase(string, 'Lowercase');
}

export function toUnicodeUppercase(string: string): string {
  return isAsciiString(string) ? string.toUpperCase() : convertCase(string, 'Uppercase');
}

function convertCase(string: string, letterCase: LetterCase): string {
  const table = (caseTables[letterCase] ??= new Map(
    Array.from(readCaseMapping(letterCase), ([char, mapped]) => [char, String.fromCodePoint(...mapped)]),
  ));
  let result = '';
  let copied = 0;
  for (let index = 0; index < string.length;) {
    const codePoint = string.codePointAt(index) as number;
    const end = index + (codePoint > 0xffff ? 2 : 1);
    const mapped = table.get(codePoint);
    if (mapped !== undefined) {
      result +=
        string.slice(copied, index) + (codePoint === CAPITAL_SIGMA && endsWord(string, index) ? FINAL_SIGMA : mapped);
      copied = end;
    }
    index = end;
  }
  return result + string.slice(copied);
}

/** The condition Final_Sigma, for the character at that index. */
function endsWord(string: string, index: number): boolean {
  return reachesCasedLetter(string, index, -1) && !reachesCasedLetter(string, index, 1);
}

/** Whether the next character in that direction, apart from those that case ignores, has a case. */
function reachesCasedLetter(string: string, from: number, direction: 1 | -1): boolean {
  const ignorable = codePointsWithProperty('Binary_Property', 'Case_Ignorable');
  for (let index = from + direction; index >= 0 && index < string.length; index += direction) {
    const isSecondOfPair = index > 0 && CodePointAt(string, index - 1).codeUnitCount === 2;
    const { codePoint } = CodePointAt(string, index);
    if (isSecondOfPair || ignorable.has(codePoint)) continue;
    return codePointsWithProperty('Binary_Property', 'Cased').has(codePoint);
  }
  return false;
}
