/**
 * Writes the tables that normalization needs, which `@unicode/unicode-*` lacks. They are read off the ICU in Node, so run
 * this with a Node whose `process.versions.unicode` is the version of that package: `npx tsx tools/normalization-data.ts`.
 */

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import type { NormalizationData } from '../src/spec/index.ts';
import { PROJECT_ROOT } from './annotations/source-files.ts';

const CREDIT = 'Derived from the Unicode Character Database, © Unicode, Inc.: https://www.unicode.org/license.txt';
const LOWEST_MARK = '\u0334';
const HIGHEST_MARK = '\u0345';
const HANGUL_SYLLABLE = /[\uac00-\ud7a3]/;

const version = `${process.versions.unicode}.0`;
if (!(`@unicode/unicode-${version}` in manifest.dependencies)) {
  console.error(`This Node has Unicode ${version}, which is not the version that package.json depends on.`);
  process.exit(2);
}

const codePointsOf = (string: string): number[] => Array.from(string, (char) => char.codePointAt(0) as number);
const isReordered = (first: string, second: string): boolean => (first + second).normalize('NFD') !== first + second;

const data: NormalizationData = { markRanks: {}, canonical: {}, compatibility: {}, composites: {} };
const marks: string[] = [];
for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
  const char = String.fromCodePoint(codePoint);
  if (HANGUL_SYLLABLE.test(char)) continue;
  const [canonical, compatibility] = [char.normalize('NFD'), char.normalize('NFKD')];
  if (compatibility !== canonical) data.compatibility[codePoint] = codePointsOf(compatibility);
  if (canonical === char) {
    if (isReordered(HIGHEST_MARK, char) || isReordered(char, LOWEST_MARK)) marks.push(char);
    continue;
  }
  const parts = (data.canonical[codePoint] = codePointsOf(canonical));
  if (char.normalize('NFC') !== char) continue;
  const [first] = codePointsOf(String.fromCodePoint(...parts.slice(0, -1)).normalize('NFC'));
  (data.composites[parts[parts.length - 1]] ??= {})[first] = codePoint;
}

marks.sort((a, b) => Number(isReordered(a, b)) - Number(isReordered(b, a)));
let rank = 1;
for (const [index, mark] of marks.entries()) {
  if (index > 0 && isReordered(mark, marks[index - 1])) rank++;
  data.markRanks[codePointsOf(mark)[0]] = rank;
}

const file = join(PROJECT_ROOT, 'src/spec/unicode/normalization-data.json');
writeFileSync(file, `${JSON.stringify({ credit: CREDIT, version, ...data })}\n`);
