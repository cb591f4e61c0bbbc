import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { link } from './numbering.ts';
import { PROBES } from './paths.ts';
import { transform } from './transform.ts';

/** Evaluates `expression` beside the traced form of `source`, and logs what the probes report. */
function trace(source, expression, { watch = true } = {}) {
  const probesFile = { code: 'const tracedAlgorithms: readonly Algorithm[] = [];', algorithms: [] };
  const path = 'src/evaluator/sample.ts';
  const { code, algorithms } = link(
    new Map([
      [path, transform(path, source, 'traced', [])],
      [PROBES, probesFile],
    ]),
  );
  const markers = algorithms.flatMap(({ op, markers }) => markers.map(({ step }) => `${op} ${step}`));
  const log = [];
  const cursor = { marker: -1 };
  const listener = {
    enter: (id, args, subject, isClosure) =>
      log.push(
        `enter ${algorithms[id].op}${isClosure ? ' closure' : ''}${subject ? ' method' : ''} ${JSON.stringify(args)}`,
      ),
    step: () => log.push(markers[cursor.marker]),
    bind: (_frame, name, value) => log.push(`${name} = ${typeof value === 'function' ? 'function' : value}`),
    exit: (_frame, result) => log.push(`exit ${result}`),
    end: () => log.push('end'),
    fail: () => log.push('fail'),
    beginRun: () => log.push('begin run'),
    endRun: () => log.push('end run'),
    suspend: () => log.push('suspend'),
  };
  const probes = {
    cursor,
    listener,
    watched: algorithms.map(() => Number(watch)),
    raise: (value) => (log.push(`raised at ${markers[cursor.marker]}`), value),
    resumed: (_suspension, value) => (log.push('resume'), value),
  };
  const script = transformSync(code.get(path).replace(/^import .*/gm, ''), { loader: 'ts' }).code;
  const result = new Function('$probes', `${script}; try { return ${expression}; } catch { return 'threw'; }`)(probes);
  return { result, log: log.join('; '), algorithms };
}

test('reports steps as they are reached, and the values that they name', () => {
  const source = `
    /** @spec sec-a */
    function Sum_ofAll([first, ...rest], _unused): number {
      const unmarked = 0;
      // 1.
      let total = first;
      // 2.
      for (const each of rest)
        // 2.a.
        if (each > 5) return -1;
        // 2.b.
        else if (each > 0) total += each;
      try {
        // 3.
        return total;
      } finally {
        // 4.
      }
    }`;
  expect(trace(source, 'Sum_ofAll([1, 2])')).toMatchObject({
    result: 3,
    log: 'enter Sum {"first":1,"rest":[2]}; Sum 1; total = 1; Sum 2; each = 2; Sum 2.a; Sum 2.b; total = 3; Sum 3; Sum 4; exit 3',
  });
  expect(trace(source, 'Sum_ofAll([1, 2, 9])').log).toMatch(/total = 3; Sum 2; each = 9; Sum 2.a; exit -1$/);
  expect(trace(source, 'Sum_ofAll([1, 2])', { watch: false })).toMatchObject({ result: 3, log: '' });
});

test('gives methods, marked closures and twins their frames, and leaves other closures alone', () => {
  const source = `
    class A {
      /** @spec sec-m */
      M(): void {
        // 1.
        const closure = (x) => {
          // 1.a.
          return [x].map((y) => { const z = y; return z; })[0];
        };
        closure(direct(G()));
      }
    }
    /** @spec sec-g */
    function* G() {
      switch (1) {
        // 1.
        case 1: return 7;
      }
    }`;
  expect(trace(source, 'new A().M()').log).toBe(
    'enter M method {}; M 1; closure = function; enter G {}; G 1; exit 7; enter M closure {"x":7}; M 1.a; exit 7; end',
  );
});

test('knows the step that threw in a helper, after a callee has returned, with nothing watched', () => {
  const source = `
    class ThrowCompletion {}
    function helper() { Inner(); throw new ThrowCompletion(1); }
    /** @spec sec-inner */
    function Inner() {
      // 1.
    }
    /** @spec sec-outer */
    function Outer() {
      // 1.
      // 2.
      helper();
    }`;
  expect(trace(source, 'Outer()', { watch: false })).toMatchObject({ result: 'threw', log: 'raised at Outer 2' });
  expect(trace(source, 'Outer()').log).toMatch(/raised at Outer 2; fail$/);
});

test('reports suspension only where an execution context is suspended', () => {
  const source = `
    function* RunCallerContext() { return yield 1; }
    function* other() { yield 1; }
    function RunSuspendedContext(state) { return state.next(5).value; }`;
  const expression =
    '[other(), RunCallerContext()].map((state) => (RunSuspendedContext(state), RunSuspendedContext(state)))';
  expect(trace(source, expression)).toMatchObject({
    result: [undefined, 5],
    log: 'begin run; end run; begin run; end run; begin run; suspend; end run; begin run; resume; end run',
  });
});

test.each([
  ['sec-array.prototype.at', { op: 'Array.prototype.at', section: '23.1.3.1' }],
  ['sec-get-map.prototype.size', { op: 'get Map.prototype.size' }],
  ['sec-regexp.prototype-%symbol.match%', { op: 'RegExp.prototype[%Symbol.match%]' }],
  ['sec-ordinary-object-internal-methods-and-internal-slots-get-p-receiver', { op: '[[Get]]' }],
  ['sec-new-operator-runtime-semantics-evaluation NewExpression', { op: 'Evaluation', production: 'NewExpression' }],
  ['decorators#sec-new', { op: 'Fallback', doc: 'decorators', section: undefined }],
])('names the algorithm of %s', (tag, expected) => {
  const { algorithms } = trace(`/** @spec ${tag} */\nfunction Fallback_X() {\n// M1.a-c. [erratum 2] a note\n}`, '0');
  const markers = [{ step: '1.a', through: '1.c', doc: 'metadata', erratum: 2, note: 'a note', line: 3 }];
  expect(algorithms).toMatchObject([{ ...expected, markers }]);
});
