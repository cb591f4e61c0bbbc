/** What an extension gives if it is a language with files of its own. */

import type { Semantics } from '../spec/semantics.ts';

export type Goal = 'script' | 'module' | 'detect';

/** How a file is meant to be compiled. It is plain data, which can cross to another thread. */
export interface Project {
  /** The name of the extension. */
  readonly language: string;
  /** The absolute path of the file that the options are from. Without one, they are the language's defaults. */
  readonly source?: string;
  /** What reports call that file. */
  readonly shownSource?: string;
  /** The options that bear on a run, by the language's names for them, with the defaults filled in. */
  readonly options: Readonly<Record<string, string | boolean>>;
  /** What they amount to. */
  readonly semantics: Partial<Semantics>;
}

/** A project's file cannot be used. The message is for the user. */
export class ProjectError extends Error {}

/** What one run has read of its projects. Only the language looks inside. */
export type ProjectCache = Map<string, unknown>;

/** The default export of `projects.ts`. The front ends load it, so it imports nothing of the engine. */
export interface Projects {
  /** For the file at `path`, or for a text that has none. `source` names the project's file. Throws a ProjectError. */
  projectOf(path: string | undefined, source: string | undefined, cache: ProjectCache): Project;
  /** The path of the file that a specifier means in this language, or undefined to leave it to Node's rules. */
  resolve(specifier: string, importer: string, project: Project, cache: ProjectCache): string | undefined;
}
