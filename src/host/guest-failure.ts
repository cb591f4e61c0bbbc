/** What ended a run, as plain data. */

import { ParseError } from '../parser/index.ts';
import { ErrorObject, type StackFrame, throwCompletion, type Value } from '../spec/index.ts';
import { excerptOf, framesOf } from './frames.ts';
import { UnhandledRejection } from './host.ts';
import { nameAndMessage } from './inspect/error-shell.ts';
import { showThrown } from './inspect/inspect.ts';
import type { Outcome, UncaughtOutcome } from './outcome.ts';

function uncaught(origin: UncaughtOutcome['origin'], value: Value, thrownAt: readonly StackFrame[]): UncaughtOutcome {
  const isError = value instanceof ErrorObject;
  // As in Node, the frames are those in which an error was made, and the caret is where it was last thrown. An error
  // reaches an unhandled promise by way of jobs, so there the place of its making says more.
  const stack = isError && value.stack.length > 0 ? value.stack : thrownAt;
  const candidates = origin === 'exception' ? [...thrownAt, ...stack] : [...stack, ...thrownAt];
  const position = candidates.find((frame) => frame.position !== undefined)?.position;
  return {
    kind: 'uncaught',
    origin,
    error: isError ? nameAndMessage(value) : undefined,
    shown: showThrown(value),
    excerpt: position && excerptOf(position),
    frames: framesOf(stack),
  };
}

/** The outcome for an exception that is the program's doing. Any other is thrown on. */
export function guestFailure(caught: unknown): Outcome {
  if (caught instanceof ParseError)
    return { kind: 'syntax-error', message: caught.message, excerpt: excerptOf(caught.span) };
  if (caught instanceof UnhandledRejection) return uncaught('rejection', caught.reason, caught.stack);
  const { value, stack } = throwCompletion(caught);
  return uncaught('exception', value, stack);
}
