import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { ProjectError } from '../../extensions/language.ts';
import { languageOf, ProjectFinder } from '../../extensions/projects.ts';
import type { Program } from '../outcome.ts';
import { InputError } from './decode.ts';
import { readSource, readStandardInput } from './read-source.ts';

type Goal = Program['goal'];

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
  const ofLanguage = languageOf(path)?.goal;
  if (ofLanguage === undefined) return goalInPackage(path);
  // Such a file may have imports and exports even if it is compiled to CommonJS.
  return ofLanguage === 'detect' && goalInPackage(path) === 'module' ? 'module' : ofLanguage;
}

function goalInPackage(path: string): Goal {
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

/** Adds the settings of a program that is not JavaScript. `tsconfig` names their file. Throws an InputError. */
export function withProject(program: Program, tsconfig?: string): Program {
  const projectFile = tsconfig === undefined ? undefined : resolve(tsconfig);
  if (projectFile !== undefined && !existsSync(projectFile)) throw new InputError(`there is no file ${tsconfig}.`);
  try {
    const project = new ProjectFinder(projectFile).projectOf(program.name, program.path);
    return { ...program, ...(project && { project }), ...(projectFile && { projectFile }) };
  } catch (error) {
    throw error instanceof ProjectError ? new InputError(error.message) : error;
  }
}

/** The program in a file, or on standard input if the file is `-`. Throws an InputError. */
export function readProgram(file: string, goal?: Goal, tsconfig?: string): Program {
  if (file === '-') return { name: '[stdin]', text: readStandardInput(), goal: goal ?? 'detect' };
  const text = readSource(file);
  if (/\.[jt]sx$/i.test(file)) throw new InputError(`${file} is JSX, which is not provided.`);
  const path = realPath(file);
  return withProject(
    { name: file, text, goal: goal ?? goalOfFile(path), path, mayBeCommonJS: goal === undefined },
    tsconfig,
  );
}
