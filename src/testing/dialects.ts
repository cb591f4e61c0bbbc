/** What the tests in each dialect's folder have in common. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type * as Engine from '../engine.ts';
import { parseSemantics } from '../extensions/settings.ts';
import { syntaxOf } from '../extensions/syntax.ts';
import type { Outcome } from '../host/outcome.ts';
import { ParseError, parseModule, type Program } from '../parser/index.ts';
import { failureReport } from '../report/failure.ts';
import { SourceFile, type TraceEvent } from '../trace/index.ts';

const [plain, traced]: (typeof Engine)[] = await Promise.all(
  ['plain', 'traced'].map((variant) => import(new URL(`../../dist/engine-${variant}.js`, import.meta.url).href)),
);

export const SETTER = `const d = () => {}; class P { set x(v) { log('set x'); } set y(v) { log('set y'); } }
  class A extends P { @d x = 1; y = 2 } new A();`;
export const RECEIVER = `const o = { d() { 'use strict'; log(this === o); } }; @o.d class A {}`;

export function example(name: string): string {
  return readFileSync(new URL(`../../conformance/cases/${name}.js`, import.meta.url), 'utf8');
}

interface Run {
  readonly events: readonly TraceEvent[];
  readonly outcome: Outcome;
  /** The lines that it logged, joined by `|`, or else how it failed. */
  readonly printed: string | Outcome;
}

/** `settings` is a dialect, and then any switches. The program has `log`. */
export function runIn(text: string, settings: string, goal: 'script' | 'module' = 'script', isTraced = false): Run {
  const events: TraceEvent[] = [];
  const outcome = (isTraced ? traced : plain).runWithEvents(
    { name: 'a.js', text: `const log = console.log; ${text}`, goal },
    {
      semantics: parseSemantics(`decorators=${settings}`),
      emit: (event) => void events.push(event),
      filter: isTraced ? { names: ['classes'] } : undefined,
    },
  );
  const lines = events.flatMap((each) => (each.event === 'output' ? each.text.trimEnd() : []));
  return { events, outcome, printed: outcome.kind === 'completed' ? lines.join('|') : outcome };
}

export function parseIn(text: string, decorators: string): Program {
  return parseModule(new SourceFile('test.mjs', text), syntaxOf({ decorators }));
}

export function refusalIn(text: string, dialect: string): string | undefined {
  try {
    parseIn(text, dialect);
    return undefined;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return error.message;
  }
}

/** The dialect that the hint under a failing program's error names first. */
export function dialectHinted(text: string, chosen = '2023-11'): string | undefined {
  const { outcome } = runIn(text, chosen);
  if (outcome.kind !== 'uncaught' && outcome.kind !== 'syntax-error') throw new Error('the program did not fail');
  return /^Hint: .*?--decorators ([\w-]+)/m.exec(failureReport(outcome, false))?.[1];
}

interface DialectCases {
  readonly prints?: [title: string, text: string, printed: string][];
  readonly refusals?: [text: string, message: string][];
  /** Programs that fail under the standard, with a hint that names the dialect. */
  readonly hinted?: string[];
  readonly badDecorators?: [element: string, decorator: string, message: string][];
  readonly underSwitches?: [switches: string, text: string, printed: string][];
  /** The initializers and finishers that a trace reports. Each comes from a decorator that mentions `log`. */
  readonly credits?: [text: string, calls: string[]][];
}

export function testDialect(dialect: string, cases: DialectCases): void {
  test.each(cases.prints ?? [])('%s', (_title, text, printed) => expect(runIn(text, dialect).printed).toBe(printed));

  test.each(cases.refusals ?? [])('refuses %s', (text, message) => expect(refusalIn(text, dialect)).toContain(message));

  test.each(cases.hinted ?? [])('is named in the hint for %s', (text) => expect(dialectHinted(text)).toBe(dialect));

  test.each(cases.badDecorators ?? [])('explains a bad decorator of %s: %s', (element, decorator, message) => {
    const { outcome } = runIn(`const d = ${decorator}; class A { @d ${element} } new A();`, dialect);
    expect(outcome).toMatchObject({ error: { name: 'TypeError', message: expect.stringContaining(message) } });
  });

  test.each(cases.underSwitches ?? [])('with %s', (switches, text, printed) => {
    expect(runIn(text, `${dialect},${switches}`).printed).toBe(printed);
  });

  test.each(cases.credits ?? [])('credits each function to the decorator that supplied it: %s', (text, expected) => {
    const calls = runIn(text, dialect, 'script', true)
      .events.filter((each) => each.event === 'decorator')
      .filter(({ phase }) => /initializer|finisher/.test(phase));
    expect(calls.map(({ phase, element }) => `${phase} ${element}`)).toEqual(expected);
    for (const { source } of calls) expect(source).toContain('log');
  });
}
