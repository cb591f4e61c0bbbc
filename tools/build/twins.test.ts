import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { restoreConstants } from './top-level.ts';
import { transform } from './transform.ts';

const PATH = 'src/evaluator/sample.ts';

/** Transforms a file of the evaluator, and evaluates an expression in its scope. */
function evaluate(source, expression, variant = 'plain') {
  const code = transform(PATH, source, variant, []).code.replace(/^import .*/gm, '');
  return new Function(`
    const $abruptCompletion = (caught) => ({ caught });
    const $completionOf = (action) => { try { return action(); } catch (caught) { return { caught }; } };
    const $unreachable = (what) => { throw new Error(what); };
    ${transformSync(code, { loader: 'ts' }).code}
    return ${expression};`)();
}

describe('twins', () => {
  const basics = `
    function* Double(n: number) { return 2 * n; }
    function* Fail(n: number) { throw n; }`;

  test('call twins, also in arguments and through direct()', () => {
    const source = `${basics}
      function* F(n: number) { return 1 + (yield* Double(yield* Double(n))) + direct(Double(n)); }
      function enter() { return direct(F(1)); }`;
    expect(evaluate(source, '[F$direct(2), enter()]')).toEqual([13, 7]);
  });

  test('catch a completion wherever it is taken', () => {
    const source = `${basics}
      function* F(flag: boolean) {
        const declared: unknown = yield* Completion(Fail(yield* Double(1)));
        let assigned;
        if (flag) assigned = yield* Completion(Fail(3));
        else assigned = yield* Completion(Double(3));
        return [declared, assigned, yield* Completion(Fail(4))];
      }`;
    expect(evaluate(source, 'F$direct(true)')).toEqual([{ caught: 2 }, { caught: 3 }, { caught: 4 }]);
    expect(evaluate(source, 'F$direct(false)[1]')).toBe(6);
    expect(transform(PATH, source, 'plain', []).code.match(/\$completionOf\(/g)).toHaveLength(1);
  });

  test.each(['yield 1', 'yield* Double(1)', 'yield* Completion(Double(direct(Fail(1))))'])('fault at %s', (form) => {
    const source = `${basics} function* F(Double) { ${form}; }`;
    expect(() => evaluate(source, 'F$direct()')).toThrow('cannot suspend');
  });

  test('leave nested generators alone, and know whether they can suspend', () => {
    const source = `function* F() { return [suspendable, ...(function* () { yield suspendable; })()]; }`;
    expect(evaluate(source, '[F$direct(), F().next().value]')).toEqual([
      [false, true],
      [true, true],
    ]);
  });

  test('are imported beside their generators', () => {
    const source = `import { G as H, plain } from './index.ts';\nexport function* F() { yield* H(); }`;
    const { code } = transform(PATH, source, 'plain', ['G']);
    expect(code).toContain('{ G as H, G$direct as H$direct, plain }');
    expect(code).toContain('export function F$direct() { H$direct(); }');
  });
});

test('fast paths are dropped from the traced engine', () => {
  const source = `function f(n) { if (fastPaths && n > 0) return 'fast'; return !fastPaths ? 'steps' : 'slow'; }`;
  expect(evaluate(source, '[f(1), f(0)]')).toEqual(['fast', 'slow']);
  expect(evaluate(source, 'f(1)', 'traced')).toBe('steps');
  expect(transform(PATH, source, 'traced', []).code).not.toMatch(/fast|slow/);
});

test('only our own constants and classes are made constant again', () => {
  const sources = { 'src/a.ts': 'export const a = 1;\nlet b = 2;\nexport abstract class C {}' };
  const bundle = '// src/a.ts\nvar a2 = 1;\nvar b = 2;\nvar C = class {};\n// node_modules/x.js\nvar a = 3;';
  expect(restoreConstants(bundle, (path) => sources[path])).toBe(
    '// src/a.ts\nconst a2 = 1;\nvar b = 2;\nconst C = class {};\n// node_modules/x.js\nvar a = 3;',
  );
});
