/** What goes into the library and what comes out. It imports only files of plain data, whose declarations are shipped. */

import type { Attribution } from '../differential/engines/attribution/attribution.ts';
import type { Difference } from '../differential/engines/difference.ts';
import type { OpenStep } from '../differential/engines/latitude/open-steps.ts';
import type { Observation } from '../differential/engines/observation.ts';
import type { Keeps } from '../differential/engines/traits.ts';
import type { Comparison, Pair } from '../compare/comparison.ts';
import type { KnownDialect, KnownSemantics } from '../extensions/settings.ts';
import type { HostName } from '../host/choice/settings.ts';
import type { Place } from '../host/outcome.ts';
import type { SyntaxRule, TraceEvent as EngineEvent } from '../trace/events.ts';

export interface ProgramDetails {
  /** Without it, the file at `path` is read. */
  readonly text?: string;
  /** The file that its imports are resolved from. */
  readonly path?: string;
  /** What errors and traces call it. By default its path, or `program.js`. */
  readonly name?: string;
  /** By default a file is what Node would take it for, and text is a module if it has module syntax. */
  readonly goal?: 'script' | 'module';
}

/** Source text, or an object with `text`, `path` or both. */
export type Program = string | (ProgramDetails & ({ readonly text: string } | { readonly path: string }));

/** Switches, and the dialect as `decorators`. What is left out is standard, or as the dialect sets it. */
export type Semantics = Partial<KnownSemantics>;

export interface RunOptions {
  readonly semantics?: Semantics;
  /** The tsconfig.json of the program's TypeScript files. By default each has the nearest one. */
  readonly tsconfig?: string;
  /** What there is beside the language. By default, what the program needs. */
  readonly host?: HostName;
  /** The node host's `process.env`, which is empty by default. */
  readonly env?: Readonly<Record<string, string>>;
  /** The folder of test262's harness, for the test262 host. */
  readonly harness?: string;
  /** 10 by default. It may be `Infinity`. */
  readonly timeoutSeconds?: number;
  /** 2048 by default. */
  readonly maxMegabytes?: number;
}

/** The program was stopped, or refused for the size or nesting of its source. */
export interface Limit {
  readonly kind: 'limit';
  readonly limit: 'time' | 'memory' | 'output' | 'source';
  readonly message: string;
}

export type Outcome =
  | {
      readonly kind: 'completed';
      /** What the program set through `process`, unless that is 0. */
      readonly exitCode?: number;
    }
  | { readonly kind: 'syntax-error'; readonly message: string; readonly loc: Place; readonly rule?: SyntaxRule }
  | {
      readonly kind: 'uncaught';
      readonly origin: 'exception' | 'rejection';
      /** What was thrown, as `console.log` shows it. */
      readonly value: string;
      /** Present if that is an error. */
      readonly error?: { readonly name: string; readonly message: string };
      readonly loc: Place | null;
      /** Of a SyntaxError for an imported module, an eval or a dynamic function. */
      readonly rule?: SyntaxRule;
    }
  | Limit;

export interface RunResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly outcome: Outcome;
}

export interface TraceOptions extends RunOptions {
  /** Groups and operations, as for `--trace`. By default, `classes`. */
  readonly trace?: string | readonly string[];
  /** Only what these lines do: `7`, `3-12` or `3-`. */
  readonly lines?: string;
  /** Only the code of the files that match this glob. */
  readonly files?: string;
}

/** The events of `--format json`, and then an `end`. */
export type TraceEvent = EngineEvent | { readonly event: 'end'; readonly outcome: Outcome };

export interface CompareOptions extends RunOptions {
  /** What the second run changes. Give this, `base` or both. */
  readonly semantics?: Semantics;
  /** What both runs start from. By default that is each file's own settings, which for JavaScript are the standard. */
  readonly base?: Semantics;
}

export type CompareResult =
  | ({ readonly kind: 'compared' } & Comparison)
  | (Limit & {
      /** What each run had printed, on either stream. */
      readonly output: Pair<string>;
    });

export interface TransformContext {
  readonly goal: 'script' | 'module';
  /** The file that the text is from, if it has one. */
  readonly path?: string;
  /** What the reference follows. */
  readonly semantics: Semantics;
  /** Set if the text is TypeScript: the options of its tsconfig.json that bear on a run. */
  readonly compilerOptions?: Readonly<Record<string, string | boolean>>;
}

/** Give at most one of `engine`, `command` and `transform`. With none, the engine is `node`. */
export interface DiffOptions extends Pick<RunOptions, 'host' | 'env' | 'harness'> {
  /** A name that `spec-eval engines` lists. */
  readonly engine?: string;
  /** The command line of any other shell, in which `{}` stands for the file. */
  readonly command?: string;
  /** A transpiler, whose output runs on Node. It refuses a program by throwing a SyntaxError. */
  readonly transform?: (text: string, context: TransformContext) => string | PromiseLike<string>;
  /** A transpiler that `spec-eval engines` lists, whose known divergences the transform has too. */
  readonly inherits?: string;
  /** What the transform does not claim to keep, as `{ functionNames: false }`. */
  readonly keeps?: Keeps;
  /** The reference follows it, and so does a named transpiler as far as its options go. */
  readonly semantics?: Semantics;
  /** The tsconfig.json of the program's TypeScript files. By default each has the nearest one. */
  readonly tsconfig?: string;
  /** For each run. 10 by default. */
  readonly timeoutSeconds?: number;
  /** Count a script as `same` if faults on record for that engine account for all that differs. */
  readonly allowKnown?: boolean;
}

export interface DiffResult {
  /** It is `unknown` if the reference gave no answer, gives another each time, or lacks something of a host's. */
  readonly verdict: 'same' | 'implementation-defined' | 'differs' | 'unsupported' | 'crash' | 'timeout' | 'unknown';
  /** What the reference did. */
  readonly expected: Observation;
  readonly actual: Observation;
  /** With `implementation-defined`: where they first part, and the steps that allow both. */
  readonly allowed?: Difference & { readonly steps: readonly OpenStep[] };
  /** Where they first part, and the steps behind what the reference did there. */
  readonly difference?: Difference &
    Attribution & {
      /** The switches under which the reference does as the engine did: in everything, if `isComplete`. */
      readonly explainedBy?: { readonly settings: readonly string[]; readonly isComplete: boolean };
    };
}

/** What chooses the engine, and how it runs. */
export type EngineOptions = Pick<
  DiffOptions,
  'engine' | 'command' | 'transform' | 'inherits' | 'keeps' | 'semantics' | 'timeoutSeconds'
>;

export interface ShrinkOptions extends EngineOptions, Pick<RunOptions, 'tsconfig' | 'host' | 'env' | 'harness'> {
  /** Called after each trial, with the smallest program so far. */
  readonly onProgress?: (progress: { readonly trials: number; readonly text: string }) => void;
}

/** What `diff` gives for the shrunk program. */
export interface ShrinkResult extends DiffResult {
  /** The shrunk program, or the one given if there is no difference to keep. */
  readonly text: string;
}

export interface FuzzOptions extends EngineOptions {
  /** How many programs. 1000 by default. */
  readonly runs?: number;
  /** Random by default. */
  readonly seed?: number;
  /** Classes without decorators, with them, or each in turn. By default, as suits the engine. */
  readonly programs?: 'plain' | 'decorated' | 'both';
  /** Stop at this many distinct findings. 10 by default. */
  readonly maxFindings?: number;
  /** Report the faults that are on record for that engine too. */
  readonly includeKnown?: boolean;
}

export interface FuzzResult {
  readonly seed: number;
  /** How many programs ran, and how they fell out. */
  readonly tally: Readonly<Record<'runs' | 'same' | 'known' | 'unexplained' | 'unsupported' | 'unknown', number>>;
  /** One for each cause, with how many programs showed it, and one of them shrunk. */
  readonly findings: readonly (Required<Pick<ShrinkResult, 'text' | 'expected' | 'actual' | 'difference'>> & {
    readonly cause: string;
    readonly count: number;
  })[];
}

export interface ProgramsOptions {
  /** The dialect of the programs' decorators. By default they have none. */
  readonly decorators?: KnownDialect | false;
}
