import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Program } from '../outcome.ts';
import { InputError } from './decode.ts';
import { readSource, readStandardInput } from './read-source.ts';

type Goal = Program['goal'];

const OTHER_LANGUAGES = new Map([
  ['.ts', 'TypeScript'],
  ['.mts', 'TypeScript'],
  ['.cts', 'TypeScript'],
]);

function goalOfPackage(manifest: string): Goal {
  const text = readSource(manifest);
  let type: unknown;
  try {
    type = (JSON.parse(text) as { type?: unknown } | null)?.type;
  } catch {
    throw new InputError(
      `${manifest} is not valid JSON, so it cannot tell a script from a module. Fix it, or pass --script or --module.`,
    );
  }
  if (type === 'module') return 'module';
  return type === 'commonjs' ? 'script' : 'detect';
}

/** As Node decides: by the extension, then by the nearest package.json, then by the syntax. */
export function goalOfFile(path: string): Goal {
  if (extname(path) === '.mjs') return 'module';
  if (extname(path) === '.cjs') return 'script';
  for (let folder = dirname(path); basename(folder) !== 'node_modules'; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return goalOfPackage(manifest);
    if (folder === dirname(folder)) break;
  }
  return 'detect';
}

/** A pipe, such as the shell's `<(…)`, has no real path. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return resolve(file);
  }
}

/** The program in a file, or on standard input if the file is `-`. Throws an InputError. */
export function readProgram(file: string, goal?: Goal): Program {
  if (file === '-') return { name: '[stdin]', text: readStandardInput(), goal: goal ?? 'detect' };
  const text = readSource(file);
  if (/\.[jt]sx$/i.test(file))
    throw new InputError(`${file} is JSX, which is not provided. Compile it first, and run the output.`);
  const language = OTHER_LANGUAGES.get(extname(file).toLowerCase());
  if (language !== undefined) {
    throw new InputError(
      `${file} is ${language}, and spec-eval runs only JavaScript. Compile it first, with tsc or esbuild, and run the output.`,
    );
  }
  const path = realPath(file);
  return { name: file, text, goal: goal ?? goalOfFile(path), path, mayBeCommonJS: goal === undefined };
}
