/** The host that a program gets on every engine. The reference chooses it, and the others follow. Plain data. */

import type { HostName, HostSettings } from '../../../host/choice/settings.ts';
import type { Program } from '../../../host/outcome.ts';
import { hasModuleSyntax } from '../../../parser/index.ts';
import { SourceFile } from '../../../trace/index.ts';
import { withoutTypes } from '../adapters/typed-files.ts';
import type { TypedFile } from '../typed-file.ts';

export interface Hosting {
  readonly hosts: readonly HostName[];
  readonly format: 'script' | 'module' | 'commonjs';
  /** Set for a file with test262's front matter. */
  readonly test?: { readonly isStrict: boolean };
  /** The files of test262's harness. Without a folder, spec-eval's own assertions stand in for them. */
  readonly harness?: { readonly folder?: string; readonly names: readonly string[] };
}

export interface HostedProgram extends Program {
  /** Set if the text is not that of the file at `path`. */
  readonly isEdited?: boolean;
  /** What the user said about the host. */
  readonly settings?: HostSettings;
  /** For any engine but the reference. Without it, the host is bare. */
  readonly hosting?: Hosting;
  /** For any engine but the reference, if the program is TypeScript. Its `text` then has no types. */
  readonly typed?: TypedFile;
}

function asJavaScript(program: HostedProgram): HostedProgram {
  const { project, ...rest } = program;
  if (project === undefined) return program;
  const typed = { project, text: program.text, goal: program.goal };
  const text = withoutTypes(typed);
  return { ...rest, typed, text, goal: hasModuleSyntax(new SourceFile(program.name, text)) ? 'module' : 'script' };
}

/** The program as another engine is to get it, given what the reference chose. */
export function hosted(given: HostedProgram, hosting: Hosting | undefined): HostedProgram {
  const program = asJavaScript(given);
  if (hosting === undefined || program.hosting !== undefined) return program;
  const text = hosting.test?.isStrict ? `'use strict';${program.text}` : program.text;
  return { ...program, text, goal: hosting.format === 'module' ? 'module' : 'script', hosting };
}

export function hasHost({ hosting }: HostedProgram, name: HostName): boolean {
  return hosting?.hosts.includes(name) ?? false;
}

/** A line that starts so is not the program's. It says that the engine lacks what follows, or that the program has exited. */
export const SIGNALS = { lacks: '\0spec-eval lacks ', exited: '\0spec-eval exited' } as const;

/** The last line of a program that ends with a code other than 0. */
export const EXIT_CODE_LINE = 'exit code ';
