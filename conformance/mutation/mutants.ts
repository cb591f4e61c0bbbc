/** Programs with a few random edits. */

import { full } from 'acorn-walk';
import fc from 'fast-check';
import { ParseError, parseModule, parseScript, type Program, walkBase } from '../../src/parser/index.ts';
import { SourceFile } from '../../src/trace/index.ts';
import { EXPRESSIONS, STATEMENTS, TOKENS } from './fragments.ts';

type Unit = 'token' | 'expression' | 'statement';
type Range = readonly [start: number, end: number];

interface Parsed {
  readonly text: string;
  readonly tree: Program | undefined;
}

interface Edit {
  readonly unit: Unit;
  readonly action: 'replace' | 'insert' | 'copy' | 'delete';
  /** These two are taken modulo the number of choices. */
  readonly target: number;
  readonly source: number;
}

const FRAGMENTS: Record<Unit, readonly string[]> = { token: TOKENS, expression: EXPRESSIONS, statement: STATEMENTS };
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|([\w$]+|\.\.\.|=>|\S)/g;

function tokenRanges(text: string): Range[] {
  const tokens = [...text.matchAll(TOKEN)].filter(([, token]) => token !== undefined);
  return tokens.map(({ 0: token, index }) => [index, index + token.length]);
}

function treeOf(text: string): Program | undefined {
  for (const parse of [parseScript, parseModule]) {
    try {
      return parse(new SourceFile('seed', text));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
  }
  return undefined;
}

function rangesOf({ text, tree }: Parsed, unit: Unit): Range[] {
  if (unit === 'token' || tree === undefined) return tokenRanges(text);
  const types = unit === 'statement' ? /(Statement|Declaration)$/ : /(Expression|Literal|^Identifier)$/;
  const ranges: Range[] = [];
  full(tree, ({ type, start, end }) => types.test(type) && ranges.push([start, end]), walkBase);
  return ranges;
}

function applyEdit(program: Parsed, { unit, action, target, source }: Edit): string {
  const { text } = program;
  const ranges = rangesOf(program, unit);
  if (ranges.length === 0) return text;
  const [start, end] = ranges[target % ranges.length];
  const old = text.slice(start, end);
  const fragment = FRAGMENTS[unit][source % FRAGMENTS[unit].length].replaceAll('…', () => old);
  const replacement = {
    replace: fragment,
    insert: unit === 'expression' ? `(${fragment}, ${old})` : `${fragment} ${old}`,
    copy: text.slice(...ranges[source % ranges.length]),
    delete: { token: '', expression: 'undefined', statement: ';' }[unit],
  }[action];
  return text.slice(0, start) + replacement + text.slice(end);
}

const edits: fc.Arbitrary<Edit> = fc.noBias(
  fc.record({
    unit: fc.constantFrom('token', 'expression', 'expression', 'expression', 'statement'),
    action: fc.constantFrom('replace', 'replace', 'replace', 'insert', 'copy', 'delete'),
    target: fc.nat(),
    source: fc.nat(),
  }),
);

/** With `keepsValid`, an edit that breaks the syntax is undone, so that the mutant gets to the evaluator. */
function mutate(seed: string, list: readonly Edit[], keepsValid: boolean): string {
  let program: Parsed = { text: seed, tree: treeOf(seed) };
  for (const edit of list) {
    const text = applyEdit(program, edit);
    const tree = treeOf(text);
    if (tree !== undefined || program.tree === undefined || !keepsValid) program = { text, tree };
  }
  // If all were undone, one stands after all.
  return program.text === seed ? applyEdit(program, list[0]) : program.text;
}

export function mutantsOf(seeds: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const editLists = fc.array(edits, { minLength: 1, maxLength: 5 });
  const mostlyTrue = fc.noBias(fc.constantFrom(true, true, true, false));
  return fc.tuple(seeds, editLists, mostlyTrue).map((choices) => mutate(...choices));
}
