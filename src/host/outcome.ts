/** What goes into a run and what comes out of it: plain data, which can cross to another thread. */

import type { SuspectDecorator } from '../extensions/hints.ts';
import type { Project } from '../extensions/language.ts';
import type { Semantics } from '../spec/semantics.ts';
import type { SyntaxRule, ThrowOrigin } from '../trace/events.ts';
import type { HostSettings } from './choice/settings.ts';

export interface Program {
  /** What errors and traces call it. */
  readonly name: string;
  readonly text: string;
  /** With 'detect', it is a module if it has syntax that only a module may have. */
  readonly goal: 'script' | 'module' | 'detect';
  /** Whether to print the value of the script, as `console.log` would, before any job runs. */
  readonly printsValue?: boolean;
  /** The absolute path of its file, if it has one. */
  readonly path?: string;
  /** Set if Node would run the file as CommonJS, unless it is a module. The node host then may. */
  readonly mayBeCommonJS?: boolean;
  /** Set if it is in an extension's language, such as TypeScript. */
  readonly project?: Project;
  /** The absolute path of the file that the user named for the settings of all such files. */
  readonly projectFile?: string;
}

/** What a front end decides about a run, whatever it does with it. These become options of the Host. */
export interface RunSettings extends HostSettings {
  /** Only what the user gave, which wins over a file's own settings. */
  readonly semantics: Partial<Semantics>;
}

/** A place in a program. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A place, with what it takes to show it. */
export interface Excerpt extends Place {
  readonly lineText: string;
  /** How many code units, from the column on, the place spans. */
  readonly length: number;
}

export interface Frame {
  /** Undefined at the top level, and empty for an anonymous function. */
  readonly functionName: string | undefined;
  /** Undefined in a built-in function. */
  readonly place: Place | undefined;
}

/** The program did not parse, and nothing of it ran. */
export interface SyntaxErrorOutcome {
  readonly kind: 'syntax-error';
  readonly message: string;
  readonly excerpt: Excerpt;
  /** Absent where the parser cannot tell. */
  readonly rule?: SyntaxRule;
  /** Set if the program was refused for how deeply it is nested. */
  readonly isLimit?: true;
}

/** An exception that nothing caught, or a rejection that nothing handled. */
export interface UncaughtOutcome {
  readonly kind: 'uncaught';
  readonly origin: 'exception' | 'rejection';
  /** Its `name` and `message`, if the value is an error. */
  readonly error: { readonly name: string; readonly message: string } | undefined;
  /** The value as `console.log` shows it, less an error's own frames. */
  readonly shown: string;
  readonly excerpt: Excerpt | undefined;
  /** Innermost first. */
  readonly frames: readonly Frame[];
  /** The step that threw it, if the run was traced. */
  readonly thrownBy?: ThrowOrigin;
  /** Of a SyntaxError for an imported module, an eval or a dynamic function. */
  readonly rule?: SyntaxRule;
  readonly suspect?: SuspectDecorator;
  /** Set if the run stopped for want of something of a host's: a global's name, a `node:` module, `CommonJS` or `JSX`. */
  readonly missing?: string;
}

/** A bug in the engine, not in the program. */
export interface FaultOutcome {
  readonly kind: 'fault';
  /** The host's error, with its stack. */
  readonly detail: string;
}

export interface CompletedOutcome {
  readonly kind: 'completed';
  /** What the program set through `process`, unless that is 0. */
  readonly exitCode?: number;
}

export type Outcome = CompletedOutcome | SyntaxErrorOutcome | UncaughtOutcome | FaultOutcome;
