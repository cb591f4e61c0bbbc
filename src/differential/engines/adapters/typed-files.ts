/**
 * TypeScript files, for other engines. An engine gets each with its types taken out. A transpiler gets the source, and
 * the imports and exports of its output are then put in the format that the file has on the reference.
 */

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ProjectFinder } from '../../../extensions/projects.ts';
import { inProject } from '../../../extensions/translations.ts';
import { goalOfFile } from '../../../host/input/read-program.ts';
import { projectAt, resolveInProject } from '../../../host/modules/projects.ts';
import { type Asker, resolveSpecifier } from '../../../host/modules/resolve.ts';
import type { Program } from '../../../host/outcome.ts';
import { ParseError } from '../../../parser/index.ts';
import { SourceFile } from '../../../trace/index.ts';
import type { TypedFile } from '../typed-file.ts';

let projectFile: string | undefined;

/** For a process that runs one program at a time: its files have the settings that the user named for it. */
export function followProjectFileOf(program: Program): void {
  projectFile = program.projectFile;
}

/** Undefined if the file is JavaScript. */
export function typedFileAt(url: string): TypedFile | undefined {
  const project = projectAt(new URL(url), new ProjectFinder(projectFile));
  if (project === undefined) return undefined;
  const path = fileURLToPath(url);
  return { project, text: readFileSync(path, 'utf8').replace(/^\ufeff/, ''), goal: goalOfFile(path) };
}

/** As the reference resolves it. Throws a LoadFailure. */
export function resolveFrom(specifier: string, referrer: string, asker: Asker): URL {
  const [base, projects] = [new URL(referrer), new ProjectFinder(projectFile)];
  const project = projectAt(base, projects);
  return project
    ? resolveInProject(specifier, base, asker, project, projects)
    : resolveSpecifier(specifier, base, asker);
}

/** Its JavaScript, under the standard's semantics. A text that does not parse is left for the engine to refuse. */
export function withoutTypes({ text, goal, project }: TypedFile): string {
  try {
    return inProject(new SourceFile('', text), { ...project, semantics: {} }, {}, goal).translate?.().file.text ?? text;
  } catch (error) {
    if (error instanceof ParseError) return text;
    throw error;
  }
}

/** A transpiler's output for the file. It has chosen which imports to keep, so all of them stay. */
export function inFormatOf({ goal, project }: TypedFile, output: string): string {
  const options = { ...project.options, verbatimModuleSyntax: true };
  return withoutTypes({ text: output, goal, project: { ...project, options } });
}
