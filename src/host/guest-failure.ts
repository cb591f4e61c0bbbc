/** What ended a run, as plain data. */

import { suspectDecorator } from '../extensions/suspects.ts';
import { ruleBrokenBy } from '../evaluator/index.ts';
import { NestingLimitError, ParseError } from '../parser/index.ts';
import { ErrorObject, type StackFrame, throwCompletion, type Value } from '../spec/index.ts';
import { listener, locationOf, type SyntaxRule, type TraceSink } from '../trace/index.ts';
import { missingFacilityOf } from './choice/missing.ts';
import { creationStack, excerptOf, framesOf } from './frames.ts';
import { UnhandledRejection } from './host.ts';
import { nameAndMessage } from './inspect/error-shell.ts';
import { showThrown } from './inspect/inspect.ts';
import type { Outcome, UncaughtOutcome } from './outcome.ts';

/** A field that is absent, and not undefined, where there is no rule. */
const citing = (rule: SyntaxRule | undefined): { rule?: SyntaxRule } => (rule === undefined ? {} : { rule });

function uncaught(
  origin: UncaughtOutcome['origin'],
  value: Value,
  thrownAt: readonly StackFrame[],
  emit: TraceSink | undefined,
): UncaughtOutcome {
  const isError = value instanceof ErrorObject;
  // As in Node, the frames are those in which an error was made, and the caret is where it was last thrown. An error
  // reaches an unhandled promise by way of jobs, so there the place of its making says more.
  const madeAt = isError ? creationStack(value) : [];
  const stack = madeAt.length > 0 ? madeAt : thrownAt;
  const candidates = origin === 'exception' ? [...thrownAt, ...stack] : [...stack, ...thrownAt];
  const position = candidates.find((frame) => frame.position !== undefined)?.position;
  const shown = showThrown(value);
  const cited = citing(ruleBrokenBy(value));
  if (listener?.uncaughtEvent) emit?.({ ...listener.uncaughtEvent(value, position), ...cited });
  else emit?.({ event: 'uncaught', value: shown, loc: position === undefined ? null : locationOf(position), ...cited });
  return {
    kind: 'uncaught',
    origin,
    error: isError ? nameAndMessage(value) : undefined,
    shown,
    excerpt: position && excerptOf(position),
    frames: framesOf(stack),
    ...cited,
    thrownBy: listener?.originOf?.(value),
    suspect: isError ? suspectDecorator(value) : undefined,
    missing: missingFacilityOf(value),
  };
}

/** The outcome for an exception that is the program's doing, of which it also tells `emit`. Any other is thrown on. */
export function guestFailure(caught: unknown, emit: TraceSink | undefined): Outcome {
  if (caught instanceof ParseError) {
    const cited = citing(caught.rule);
    emit?.({ event: 'uncaught', value: `SyntaxError: ${caught.message}`, loc: locationOf(caught.span), ...cited });
    const limit = caught instanceof NestingLimitError ? { isLimit: true as const } : {};
    return { kind: 'syntax-error', message: caught.message, excerpt: excerptOf(caught.span), ...cited, ...limit };
  }
  if (caught instanceof UnhandledRejection) return uncaught('rejection', caught.reason, caught.stack, emit);
  const { value, stack } = throwCompletion(caught);
  return uncaught('exception', value, stack, emit);
}
