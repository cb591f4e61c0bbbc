/** The workloads, and the harness that times one from inside the engine. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Engine } from './engines.ts';

export interface Workload {
  /** `workloads/NAME.js` defines `work()`, which gives the same result, or a promise of it, each time. */
  readonly name: string;
  /** A CommonJS file that is loaded into a variable beforehand, which is not timed. */
  readonly library?: { readonly variable: string; readonly specifier: string };
  readonly hasDecorators?: boolean;
}

export const WORKLOADS: readonly Workload[] = [
  { name: 'calls' },
  { name: 'loops' },
  { name: 'objects' },
  { name: 'private-state' },
  { name: 'class-definition' },
  { name: 'decorators', hasDecorators: true },
  { name: 'collections' },
  { name: 'strings' },
  { name: 'exceptions' },
  { name: 'generators' },
  { name: 'promises' },
  { name: 'lodash', library: { variable: '_', specifier: 'lodash' } },
  { name: 'acorn', library: { variable: 'acorn', specifier: 'acorn' } },
];

export interface Durations {
  readonly warmUpMilliseconds: number;
  readonly timedMilliseconds: number;
}

export interface Report {
  readonly result: string;
  readonly firstMilliseconds: number;
  /** The mean of the runs in the quickest part of the timed stretch. */
  readonly milliseconds: number;
}

/** A shared machine has slow spells, which seldom last through them all. */
const TIMED_PARTS = 4;

function harness({ warmUpMilliseconds, timedMilliseconds }: Durations): string {
  return `
async function repeatWork(duration, expected) {
  const start = Date.now();
  let runs = 0, elapsed = 0;
  for (; elapsed < duration; elapsed = Date.now() - start, runs++) {
    if (String(await work()) !== expected) throw new Error('the result changed between runs');
  }
  return elapsed / runs;
}
async function measureWork() {
  const start = Date.now();
  const result = String(await work());
  const firstMilliseconds = Date.now() - start;
  await repeatWork(${warmUpMilliseconds} - firstMilliseconds, result);
  let milliseconds = Infinity;
  for (let part = 0; part < ${TIMED_PARTS}; part++) {
    milliseconds = Math.min(milliseconds, await repeatWork(${timedMilliseconds / TIMED_PARTS}, result));
  }
  console.log('measured <' + [firstMilliseconds, milliseconds, result].join('|') + '>');
}
measureWork().catch((error) => console.log('failed: ' + error));
`;
}

/** What the harness has printed. engine262 puts quotes around it, and a trace shows it being put together first. */
export function reportIn(output: string): Report | undefined {
  const match = [...output.matchAll(/measured <([\d.]+)\|([\d.e-]+)\|(.*)>/g)].at(-1);
  return match ? { firstMilliseconds: Number(match[1]), milliseconds: Number(match[2]), result: match[3] } : undefined;
}

async function withoutDecorators(source: string): Promise<string> {
  const { transformSync } = await import('@babel/core');
  const plugins = [['@babel/plugin-proposal-decorators', { version: '2023-11' }]];
  return transformSync(source, { plugins, sourceType: 'script', configFile: false, babelrc: false })?.code as string;
}

export function isTranspiledFor(workload: Workload, engine: Engine): boolean {
  return workload.hasDecorators === true && !engine.hasDecorators;
}

export async function programFor(workload: Workload, engine: Engine, durations: Durations): Promise<string> {
  const source = readFileSync(new URL(`./workloads/${workload.name}.js`, import.meta.url), 'utf8');
  const body = isTranspiledFor(workload, engine) ? await withoutDecorators(source) : source;
  return libraryOf(workload) + body + harness(durations);
}

function libraryOf({ library }: Workload): string {
  if (library === undefined) return '';
  const text = readFileSync(createRequire(import.meta.url).resolve(library.specifier), 'utf8');
  return `var ${library.variable} = (function (module) {
(function (exports) {${text}\n}).call(module.exports, module.exports);
return module.exports;
})({ exports: {} });\n`;
}
