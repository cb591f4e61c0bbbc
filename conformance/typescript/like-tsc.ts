/** Runs one TypeScript text here and, after `transpileModule`, on Node, both in this process. */

import { format } from 'node:util';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import type * as Bundle from '../../src/engine.ts';
import { withProject } from '../../src/host/input/read-program.ts';

/** The lines that it printed and, if it threw, the name of the error. */
export type Transcript = string[];

export function onSpecEval(
  { run }: Pick<typeof Bundle, 'run'>,
  text: string,
  tsconfig: string,
  semantics = {},
): Transcript {
  const lines: Transcript = [];
  const program = withProject({ name: 'main.ts', text, goal: 'detect', mayBeCommonJS: true }, tsconfig);
  const outcome = run(program, { semantics, print: (_stream, line) => lines.push(line.replace(/\n$/, '')) });
  if (outcome.kind === 'completed') return lines;
  return [...lines, outcome.kind === 'uncaught' ? `throws ${outcome.error?.name}` : JSON.stringify(outcome)];
}

export function afterTsc(text: string, options: object): Transcript {
  const lines: Transcript = [];
  const compilerOptions = ts.convertCompilerOptionsFromJson({ module: 'commonjs', ...options }, '.').options;
  const { outputText } = ts.transpileModule(text, { compilerOptions, fileName: 'main.ts' });
  const console = { log: (...values: unknown[]): void => void lines.push(format(...values)) };
  try {
    runInNewContext(`(function (exports) {${outputText}\n})({})`, { console });
  } catch (error) {
    lines.push(`throws ${(error as Error).name}`);
  }
  return lines;
}
