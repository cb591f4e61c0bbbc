import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import manifest from '#package.json' with { type: 'json' };
import { printedBy } from '../../testing/like-node.ts';
import {
  codePointsWithProperty,
  NORMALIZATION_FORMS,
  StringToBigInt,
  StringToNumber,
  toNormalizationForm,
  toUnicodeLowercase,
  toUnicodeUppercase,
  whiteSpaceAndLineTerminators,
} from '../index.ts';
import data from './normalization-data.json' with { type: 'json' };

afterEach(() => void vi.restoreAllMocks());

const valueOf = (expression) => printedBy(`console.log(${expression})`)[0];
const conversions = [
  ['toLowerCase', toUnicodeLowercase, (string) => string.toLowerCase()],
  ['toUpperCase', toUnicodeUppercase, (string) => string.toUpperCase()],
  ...NORMALIZATION_FORMS.map((form) => [
    form,
    (string) => toNormalizationForm(string, form),
    (string) => string.normalize(form),
  ]),
];

test('the data for normalization is of the same version as the rest', () => {
  expect(manifest.dependencies).toHaveProperty([`@unicode/unicode-${data.version}`]);
});

test.each([
  [String.raw`'\ua7ce'.toLowerCase() === '\ua7cf'`, 'toLowerCase'],
  [String.raw`'\u{16ebb}'.toLocaleUpperCase() === '\u{16ea0}'`, 'toUpperCase'],
  [String.raw`'\ua7f1'.normalize('NFKC') === 'S'`, 'normalize'],
  [String.raw`'\u3000a\ufeff'.trim() === 'a'`, 'trim'],
])('%s, on a host whose %s knows only ASCII', (expression, method) => {
  const original = String.prototype[method];
  vi.spyOn(String.prototype, method).mockImplementation(function (...args) {
    return /[^\0-\x7f]/.test(this) ? String(this) : original.apply(this, args);
  });
  expect(valueOf(expression)).toBe('true');
});

test('the host, which reads numbers for us, skips the white space of our version', () => {
  const units = Array.from({ length: 0x10000 - 0x3a }, (_, index) => 0x3a + index);
  const spaces = units.filter((unit) => whiteSpaceAndLineTerminators().has(unit));
  expect(units.filter((unit) => StringToNumber(String.fromCharCode(unit)) === 0)).toEqual(spaces);
  expect(StringToBigInt(String.fromCharCode(...spaces))).toBe(0n);
});

describe.each(conversions)('%s', (_name, ours, hosts) => {
  test('agrees with the host on characters that act on their neighbours', () => {
    const unit = fc.constantFrom(
      ...'aAΣσ .\u00adİßŉǅ\u0345\u0301\u0323\u0307\u0327\u0344\u0958\u093c\u0915\u1e9b\u212b\ufb01\u0b47\u0b3e',
      ...'\u1100\u1161\u11a7\u11a8\uac00\uac01\u{10400}\u{1d165}\u{1d15e}\u{e0041}',
      '\ud801',
      '\udc00',
    );
    const property = fc.property(fc.string({ unit }), (string) => void expect(ours(string)).toBe(hosts(string)));
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test.runIf(data.version.startsWith(process.versions.unicode))(
    'agrees with a host of our version on each character',
    () => {
      const assigned = codePointsWithProperty('Binary_Property', 'Assigned');
      const ideographs = codePointsWithProperty('Binary_Property', 'Unified_Ideograph');
      const privateUse = codePointsWithProperty('General_Category', 'Private_Use');
      const differing = [];
      for (const [first, last] of assigned.subtract(ideographs).subtract(privateUse).intervals()) {
        for (let codePoint = first; codePoint <= last; codePoint++) {
          const string = `${String.fromCodePoint(codePoint)}\u0323`;
          if (ours(string) !== hosts(string)) differing.push(codePoint.toString(16));
        }
      }
      expect(differing).toEqual([]);
    },
  );
});
