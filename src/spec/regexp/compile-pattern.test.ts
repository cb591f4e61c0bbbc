import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';

async function loadEngine(fastPaths) {
  vi.resetModules();
  vi.doMock('../values.ts', async (original) => ({ ...(await original()), fastPaths }));
  return import('../index.ts');
}

const engines = [
  ['with fast paths', await loadEngine(true)],
  ['without fast paths', await loadEngine(false)],
];

const CHARS = ['a', 'a', 'b', 'b', 'A', 'k', 's', '1', ' ', '\n', 'é', 'É', 'ſ', '\u212a', '😀', '\ud83d', '\ude00'];
const inputs = fc.string({ unit: fc.constantFrom(...CHARS), maxLength: 8 });

const { disjunction: patterns } = fc.letrec((tie) => {
  const group = (...openers) => fc.tuple(fc.constantFrom(...openers), tie('nested')).map(([o, d]) => `${o}${d})`);
  const sets = String.raw`. . \w \W \d \s \S [ab] [^a] [^\W] [a-z] [^] [] [é-ſ😀] \1 \2`.split(' ');
  const atom = fc.oneof(fc.constantFrom(...CHARS), fc.constantFrom(...sets), group('(', '(', '(?:'));
  const quantifier = fc.tuple(fc.constantFrom('*', '+', '?', '{0}', '{2}', '{1,2}', '{2,}'), fc.constantFrom('', '?'));
  const term = fc.oneof(
    { weight: 3, arbitrary: atom },
    { weight: 4, arbitrary: fc.tuple(atom, quantifier).map((parts) => parts.flat().join('')) },
    { weight: 1, arbitrary: fc.constantFrom('^', '$', '\\b', '\\B') },
    { weight: 1, arbitrary: group('(?=', '(?!', '(?<=', '(?<!') },
  );
  const alternative = fc.array(term, { maxLength: 3 }).map((terms) => terms.join(''));
  return {
    disjunction: fc.array(alternative, { minLength: 1, maxLength: 2 }).map((list) => list.join('|')),
    nested: fc.oneof({ maxDepth: 2 }, fc.constantFrom('a', 'b', '', '.'), tie('disjunction'), tie('disjunction')),
  };
});
const flagSets = fc.subarray(['i', 'm', 's', 'u']).map((flags) => flags.join(''));

/** What the host finds. It is asked at each character in turn, because its own search may start inside a pair. */
function hostMatch(source, flags, input) {
  let regexp;
  try {
    regexp = new RegExp(source, `${flags}dy`);
  } catch {
    return 'invalid';
  }
  let index = 0;
  for (const char of [...(flags.includes('u') ? input : input.split('')), '']) {
    regexp.lastIndex = index;
    const match = regexp.exec(input);
    if (match !== null) return [...match.indices];
    index += char.length;
  }
  return null;
}

describe.each(engines)('the matcher, %s', (_name, engine) => {
  function match(source, flags, input) {
    const [ignoreCase, multiline, dotAll, unicode, unicodeSets] = [...'imsuv'].map((flag) => flags.includes(flag));
    const parsed = engine.ParsePattern(source, unicode, unicodeSets);
    if (typeof parsed === 'string') return 'invalid';
    const capturingGroupsCount = engine.CountLeftCapturingParensWithin(parsed.node);
    const record = { ignoreCase, multiline, dotAll, unicode, unicodeSets, capturingGroupsCount };
    const found = engine.CompilePattern(parsed.node, record).search(input, 0);
    if (found === undefined) return null;
    const ranges = [[found.startIndex, found.endIndex]];
    for (let at = 0; at < found.captures.length; at += 2) {
      ranges.push(found.captures[at] < 0 ? undefined : found.captures.slice(at, at + 2));
    }
    return ranges;
  }
  const texts = (source, flags, input) => match(source, flags, input)?.map((range) => range && input.slice(...range));

  test("agrees with the host's on generated patterns", () => {
    const property = fc.property(patterns, flagSets, inputs, (source, flags, input) => {
      expect(match(source, flags, input)).toEqual(hostMatch(source, flags, input));
    });
    fc.assert(property, { seed: 262, numRuns: 2000 });
  });

  test('modifiers around a whole pattern act as its flags', () => {
    const property = fc.property(patterns, fc.subarray([...'ims']), inputs, (source, added, input) => {
      const removed = [...'ims'].filter((flag) => !added.includes(flag)).join('');
      expect(match(`(?${added.join('')}-${removed}:${source})`, removed, input)).toEqual(
        match(source, added.join(''), input),
      );
    });
    fc.assert(property, { seed: 262, numRuns: 200 });
  });

  test.each([
    ['(?:(?<x>a)|(?<x>b))\\k<x>', '', 'abb', ['bb', undefined, 'b']],
    ['(?:(a)|(b))+', '', 'ab', ['ab', undefined, 'b']],
    ['(?<=(\\d+)(\\d+))$', '', '2048', ['', '2', '048']],
    ['(?<=\\1(.))x', 'u', '😀😀x', ['x', '😀']],
    ['(.)\\1', 'u', '\ud83d\ud83d\ude00', undefined],
    ['(?=(a))?\\1a', '', 'aa', ['a', undefined]],
    ['[\\d-x]+', '', 'w1-x', ['1-x']],
    ['[\\q{ab|abc|}a]', 'v', 'abcd', ['abc']],
    ['[\\q{ab|}a]b', 'v', 'ab', ['ab']],
    ['(?<=([\\q{AB}b]))c', 'vi', 'abc', ['c', 'ab']],
    ['[\\w--[a-z]]', 'vi', 'aA_', ['_']],
    ['[\\p{L}&&\\p{sc=Grek}]', 'v', 'aπ', ['π']],
    ['\\p{RGI_Emoji}', 'v', 'a🇳🇴', ['🇳🇴']],
    ['\\P{gc=Ll}', 'ui', 'a', ['a']],
    ['\\P{gc=Ll}', 'vi', 'aA', undefined],
    ['\\p{Script=Tolong_Siki}', 'u', '\u{11db0}', ['\u{11db0}']],
    ['ß', 'i', 'ẞSS', undefined],
    ['ß', 'iu', 'ẞ', ['ẞ']],
    ['\u1f80', 'i', '\u1f88', undefined],
    ['a{9007199254740991}', '', 'aaa', undefined],
  ])('/%s/%s on %j', (source, flags, input, expected) => {
    expect(texts(source, flags, input)).toEqual(expected);
  });

  test.each([
    ['(a|b)*', ''],
    ['^.*$', 's'],
    ['^(?:[ab])+?$', 'u'],
    ['^(?:ab|ba)*?$', ''],
    ['^.*(?<=^(?:.)*)', 's'],
  ])('/%s/%s matches a million characters', (source, flags) => {
    expect(match(source, flags, 'ab'.repeat(500_000))[0]).toEqual([0, 1_000_000]);
  });

  test('a long pattern does not overflow the stack', () => {
    const words = Array.from({ length: 12_000 }, (_, index) => String.fromCharCode(0x4e00 + index));
    expect(texts(words.join('|'), '', words.at(-1))).toEqual([words.at(-1)]);
    expect(match(words.join(''), '', words.join(''))).toEqual([[0, words.length]]);
  });
});
