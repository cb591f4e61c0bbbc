/** What the tests in the folder of each design of private state have in common. */
import { expect, test } from 'vitest';
import type * as Engine from '../engine.ts';
import type { Outcome } from '../host/outcome.ts';
import { failureReport } from '../report/failure.ts';
import type { TraceEvent } from '../trace/index.ts';

const [plain, traced]: (typeof Engine)[] = await Promise.all(
  ['plain', 'traced'].map((variant) => import(new URL(`../../dist/engine-${variant}.js`, import.meta.url).href)),
);

/** `attempt` gives a function's result, or the name of its error. */
const PRELUDE = 'const log = console.log, attempt = (f) => { try { return f(); } catch (e) { return e.name; } };\n';

/** With a `group`, it runs on the traced engine. */
function runUnder(design: string, text: string, group?: string): { events: TraceEvent[]; outcome: Outcome } {
  const events: TraceEvent[] = [];
  const outcome = (group === undefined ? plain : traced).runWithEvents(
    { name: 'a.js', text: PRELUDE + text, goal: 'script' },
    {
      semantics: { private: design },
      emit: (event) => void events.push(event),
      filter: group === undefined ? undefined : { names: [group] },
    },
  );
  return { events, outcome };
}

/** The lines that it logged, joined by `|`, or else how it failed. */
export function printedUnder(design: string, text: string, group?: string): string | Outcome {
  const { events, outcome } = runUnder(design, text, group);
  const lines = events.flatMap((each) => (each.event === 'output' ? each.text.trimEnd() : []));
  return outcome.kind === 'completed' ? lines.join('|') : outcome;
}

interface DesignCases {
  readonly prints: [title: string, text: string, printed: string][];
  readonly refusals?: [text: string, message: string][];
  /** Programs that fail under the standard, with a report that shows `#` and names the design's flag. */
  readonly hinted: string[];
  readonly traces: [text: string, operations: string[]];
}

export function testDesign(design: string, { prints, refusals = [], hinted, traces }: DesignCases): void {
  test.each(prints)('%s', (_title, text, printed) => {
    for (const group of [undefined, 'auto', 'classes']) expect(printedUnder(design, text, group)).toBe(printed);
  });

  test.each(refusals)('refuses %s', (text, message) => {
    const { outcome } = runUnder(design, text);
    expect(outcome).toMatchObject({ kind: 'syntax-error', message: expect.stringContaining(message) });
  });

  test.each(hinted)('is named under the standard for %s', (text) => {
    const { outcome } = runUnder('standard', text);
    if (outcome.kind !== 'uncaught' && outcome.kind !== 'syntax-error') throw new Error('the program did not fail');
    const report = failureReport(outcome, false);
    expect(report).toMatch(/\.#\w/);
    expect(report).toMatch(new RegExp(`--private ${design}[ .]`));
  });

  test.each(['private', 'classes', 'auto'])('--trace %s shows its operations', (group) => {
    const [text, operations] = traces;
    const shown = runUnder(design, text, group).events.flatMap((each) =>
      each.event === 'enter' || each.event === 'row' ? JSON.stringify(each) : [],
    );
    for (const operation of operations) expect(shown.join('\n')).toContain(operation);
  });
}

/** The declarations and early errors that the three keyword designs share. `reach` spells an access. */
export function keywordCases(
  reach: (object: string, name: string) => string,
): Required<Pick<DesignCases, 'prints' | 'refusals'>> {
  const [own, ofClass] = ['this', 'A'].map((object) => (name: string) => reach(object, name));
  // prettier-ignore
  return {
    prints: [
      ['has fields, methods and accessors, static or not', `class A { private x = 1; private get y() { return ${own('x')}; } private set y(v) { ${own('x')} = v; }
        private *g() { yield ${own('y')}; } private static s = 5; static private m() { return 6; }
        run() { ${own('y')} += 2; log(...${own('g')}(), ${ofClass('s')}, ${ofClass('m')}(), ${ofClass('m')}.name, String(${ofClass('m')})); } }
        new A().run(); log(Reflect.ownKeys(new A()).length);`, '3 5 6 m m() { return 6; }|0'],
      ['adds methods first, then fields, after the parent returns', `class P { constructor() { log('parent'); } }
        class A extends P { a = log(${own('m')}()); private b = log('b'); private m() { return 'm'; } } new A();`, 'parent|m|b'],
      ['leaves a method read-only', `class A { private m() {} constructor() { log(attempt(() => ${own('m')} = 1)); } } new A();`, 'TypeError'],
      ['is seen by a direct eval and a nested class', `class A { private x = 1; m(o) { log(eval('${reach('o', 'x')}')); new class { f = log(${reach('o', 'x')}) }; } } const a = new A(); a.m(a);`, '1|1'],
      ['keeps # names apart', `class A { #x = 1; private x = 2; constructor() { log(this.#x, ${own('x')}); } } new A();`, '1 2'],
      ['lets the words name public members', `class A { private = 1; protected() {} private\n y } log(Object.keys(new A()).join(), { private: 2 }.private);`, 'private,y 2'],
    ],
    refusals: [
      ['class A { protected x; }', "'protected' is left out"],
      ['class A { static protected m() {} }', "'protected' is left out"],
      ['({ private x: 1 });', 'object literals are left out'],
      ['function f() { static n = 1; }', 'static variables of functions are left out'],
      ['function f() { public static n = 1; }', 'static variables of functions are left out'],
      ['class A { private x; private x() {} }', "the private name 'x' has already been declared"],
      ['class A { private [x]; }', 'a plain name'],
      ['class A { private constructor() {} }', "cannot be named 'constructor'"],
      ['class A { private static {} }', 'a static block cannot be private'],
    ],
  };
}
