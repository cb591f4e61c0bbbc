import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { specEval } from '../../testing/command-line.ts';
import { loadCatalogue } from '../trace/load-catalogue.ts';
import { findEntries, queryFor, sameCitations } from './find.ts';
import { explain, explanationText, programText } from './index.ts';

const catalogue = loadCatalogue();
const text = (name, step = undefined, wording = undefined) =>
  explanationText(explain(catalogue, name, step), false, wording);
const found = (name) => findEntries(catalogue, name).map(({ doc, clause }) => `${doc}#${clause}`);
const sourceLine = (file, line) =>
  readFileSync(new URL(`../../../${file}`, import.meta.url), 'utf8').split('\n')[line - 1];

describe('naming an algorithm', () => {
  test.each([
    'PrivateGet',
    'privateget',
    'sec-privateget',
    '#sec-privateget',
    'ecma262#PrivateGet',
    'https://tc39.es/ecma262/multipage/abstract-operations.html#sec-privateget',
    '7.3.30',
    '§7.3.30',
  ])('%s', (name) => expect(found(name)).toEqual(['ecma262#sec-privateget']));

  test('a name or clause of both documents gives both, and a prefix one', () => {
    const both = ['ecma262#sec-definemethodproperty', 'decorators#sec-definemethodproperty'];
    expect(found('DefineMethodProperty')).toEqual(both);
    expect(found('sec-definemethodproperty')).toEqual(both);
    expect(found('decorators#DefineMethodProperty')).toEqual([both[1]]);
  });

  test('a production chooses among the algorithms of one name, whether cut short or in full', () => {
    for (const name of ['SuperCall', 'Evaluation of SuperCall', 'Evaluation of SuperCall : super Arguments']) {
      expect(findEntries(catalogue, name)).toMatchObject([{ op: 'Evaluation', production: 'SuperCall' }]);
    }
  });

  test('many algorithms are listed, and each can be asked for alone', () => {
    expect(text('Evaluation')).toContain("\n  spec-eval explain 'Evaluation of SuperCall'  # §13.3.7.1\n");
    const distinct = catalogue.untraced.filter((each) => sameCitations(catalogue, each)[0] === each);
    const shared = [...catalogue.algorithms, ...distinct].filter(
      ({ op, production }) => production || op.startsWith('[['),
    );
    for (const entry of shared) expect(findEntries(catalogue, queryFor(catalogue, entry))).toEqual([entry]);
  });

  test.each([
    ['PrivatGet', 'Did you mean PrivateGet?'],
    ['sec-privatget', 'Did you mean sec-privateget?'],
    ['decorators#PrivateGet', 'Did you mean ecma262#PrivateGet?'],
    ['Evaluation of SupperCall', 'Did you mean SuperCall?'],
    ['draft#PrivateGet', 'there is no document named "draft"'],
    ['AvailableNamedTimeZoneIdentifiers', 'is in ECMA-262, but is not implemented'],
    ['zzzzzz', 'Give a name such as PrivateGet'],
    ['', 'Give a name such as PrivateGet'],
  ])('%j is refused', (name, message) => expect(() => found(name)).toThrow(message));
});

describe('the explanation', () => {
  test('has the steps, the link, the program, and the lines of the source', () => {
    const shown = text('PrivateGet', '2');
    expect(shown).toContain('https://tc39.es/ecma262/#sec-privateget');
    expect(shown).toContain(
      '\n▶ 2. the brand check\n     if (isEmpty(entry)) throw a TypeError\n  3. a field or a method?\n    3.a. those hold their value\n',
    );
    expect(shown).toContain('    A.read(new Proxy(new A(), {})); // ✗ TypeError\n');
    const [tag, step] = [...shown.matchAll(/(src\/\S+\.ts):(\d+)/g)].map((match) => sourceLine(match[1], match[2]));
    expect(tag).toContain('@spec sec-privateget');
    expect(step).toContain('// 2. the brand check');
  });

  test('keeps the algorithms that have the step, and of a long one the steps near it', () => {
    const shown = text('ClassDefinitionEvaluation', 'm30.a.');
    expect(shown.match(/^ClassDefinitionEvaluation .*/gm)).toEqual(['ClassDefinitionEvaluation  decorators draft']);
    expect(shown).toMatch(/…\n {2}M30\. .*\n▶ {3}M30\.a\. .*erratum 25/);
    expect(shown).not.toContain('8.f');
  });

  test('finds a step inside a range', () => {
    expect(text('sec-ecmascript-function-objects-construct-argumentslist-newtarget', '8')).toContain('▶ 7-8.');
  });

  test('quotes the wording that it is given', () => {
    const wording = { 'ecma262#sec-privateget ': [{ step: '6', text: 'Take it.' }] };
    expect(text('PrivateGet', undefined, wording)).toContain('\n  6. > Take it.\n');
  });

  test('says why a step has no program', () => {
    expect(text('PrivateFieldAdd', '1.a')).toContain('No program can reach it: only a web browser');
    expect(text('ToPrimitive', '1')).toContain('Only the traced class, field, private-name and decorator algorithms');
    expect(() => programText(explain(catalogue, 'PrivateFieldAdd', '1.a'))).toThrow('no program can reach step 1.a');
    expect(() => programText(explain(catalogue, 'ToPrimitive'))).toThrow('there is no program');
  });

  test('claims no steps for a clause that is only covered', () => {
    const shown = text('BoundNames', '2');
    expect(shown).toContain('without following its steps');
    expect(sourceLine(...shown.match(/(src\/\S+\.ts):(\d+)/).slice(1))).toContain(
      '@covers sec-static-semantics-boundnames',
    );
  });

  test.each([
    ['PrivateGet', '9', 'it has 1 to 7'],
    ['PrivateSet', '5.z', 'step 5 has 5.a to 5.d'],
    ['PrivateGet', '2.a', 'step 2 has no substeps'],
    ['PrivateGet', 'two', '"two" is not a step'],
  ])('%s has no step %s', (name, step, message) => expect(() => text(name, step)).toThrow(message));
});

describe('the command', () => {
  test('prints a program that a trace shows to reach the step', () => {
    const { stdout: input } = specEval(['explain', 'PrivateSet', '5.b', '--program']);
    expect(specEval(['-'], { input }).stdout).toContain('thrown by PrivateSet step 5.b');
  });

  test('keeps the zero of a clause number, and fails as wrong usage', () => {
    expect(specEval(['explain', '7.3.30', '10'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('7.3.30 has no step 10.'),
    });
  });
});
