/** How time and memory grow when a program is made ten times the size. */
import { SPEC_EVAL } from '../engines.ts';
import type { Bench } from '../measure.ts';
import { printTable } from '../table.ts';

const repeated = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Each program prints its size, as worked out from what it has built. */
const CHECKS: readonly [name: string, size: number, program: (size: number) => string][] = [
  [
    'Array length',
    300_000,
    (size) => `const a = []; for (let i = 0; i < ${size}; i++) a.push(i);
      console.log(a.map((n) => n + 1).filter((n) => n > 0).length);`,
  ],
  [
    'String appends',
    300_000,
    (size) => `let s = ''; for (let i = 0; i < ${size}; i++) s += i % 10; console.log(s.lastIndexOf('9') + 1);`,
  ],
  [
    'Map entries',
    100_000,
    (size) => `const m = new Map(); for (let i = 0; i < ${size}; i++) m.set('k' + i, i);
      let n = 0; for (const [key] of m) n += m.delete(key); console.log(n);`,
  ],
  [
    'Object keys',
    50_000,
    (size) => `const o = {}; for (let i = 0; i < ${size}; i++) o['k' + i] = i;
      let n = 0; for (const key in o) n += delete o[key]; console.log(n);`,
  ],
  [
    'Class elements',
    8_000,
    (
      size,
    ) => `class A { ${repeated(size / 4, (i) => `#p${i} = 4; f${i} = 0; #m${i}() {} m${i}() { return this.#p${i}; }`)} }
      const a = new A(); console.log(Object.keys(a).reduce((n, key) => n + a['m' + key.slice(1)](), 0));`,
  ],
  [
    'Declarations in one scope',
    20_000,
    (size) => `{ let v0 = 1; ${repeated(size - 1, (i) => `let v${i + 1} = v${i} + 1;`)} console.log(v${size - 1}); }`,
  ],
  [
    'Source length, in functions',
    5_000,
    (
      size,
    ) => `let n = 0; ${repeated(size, (i) => `const f${i} = (a) => { if (a < 0) throw a; return a + 1; }; n = f${i}(n);`)}
      console.log(n);`,
  ],
];

export async function scalingSection(bench: Bench): Promise<string[]> {
  const problems: string[] = [];
  const run = (text: string, expected: number): [milliseconds: number, megabytes: number] => {
    const usage = bench.run(SPEC_EVAL.command(bench.write('scaling.js', text)));
    if (Number(usage.stdout) !== expected) problems.push(`A scaling check printed ${usage.stdout}, not ${expected}.`);
    return [usage[bench.clock], usage.megabytes];
  };
  const baseline = run('console.log(0);', 0);
  const rows = CHECKS.map(([name, size, program]) => {
    const [small, large] = [size, size * 10].map((each) => run(program(each), each));
    const growth = (index: number): number[] => {
      const [from, to] = [small[index] - baseline[index], large[index] - baseline[index]];
      return [from, to, to / from];
    };
    return [name, size, ...growth(0), ...growth(1)];
  });
  printTable(
    'Ten times the size, less the cost of starting',
    ['What grows', 'n', 'ms at n', 'ms at 10n', 'Growth', 'MB at n', 'MB at 10n', 'Growth'],
    rows,
  );
  return problems;
}
