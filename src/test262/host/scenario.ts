/** One run of one test262 file, as plain data. */

import type { Semantics } from '../../spec/index.ts';

export interface HarnessFile {
  readonly path: string;
  readonly text: string;
}

export interface Scenario {
  /** Absolute. Its imports are found beside it. */
  readonly path: string;
  readonly text: string;
  readonly goal: 'script' | 'module';
  /** Evaluated first, in order. Each object is parsed once, however many scenarios it is passed with. */
  readonly harness: readonly HarnessFile[];
  /** The agent's [[CanBlock]]. */
  readonly canBlock: boolean;
  readonly semantics?: Semantics;
  /** Receives what the test prints. Once it has answered true, pending timers are not waited for. */
  onPrint(line: string): boolean;
}

export type Phase = 'harness' | 'parse' | 'resolution' | 'runtime';

export interface Thrown {
  readonly phase: Phase;
  /** The name of the value's constructor; empty for a primitive. */
  readonly type: string;
  readonly message: string;
  /** The innermost line of the scenario's own text that was being evaluated. */
  readonly line: number | undefined;
}
