import type { Outcome } from '../host/index.ts';

export const EXIT = {
  fine: 0,
  /** An uncaught exception, an unhandled rejection, a syntax error, or a difference found. */
  failure: 1,
  /** Wrong usage, or input that cannot be read. */
  usage: 2,
  limit: 3,
  /** A bug in spec-eval itself. It is EX_SOFTWARE of sysexits.h. */
  fault: 70,
} as const;

/** Ends a command with a message for the user, and no stack. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.usage,
  ) {
    super(message);
  }
}

export function statusOf(outcome: Outcome): number {
  if (outcome.kind === 'completed') return outcome.exitCode ?? EXIT.fine;
  if (outcome.kind === 'fault') return EXIT.fault;
  return outcome.kind === 'syntax-error' && outcome.isLimit ? EXIT.limit : EXIT.failure;
}
