/** Suspending and resuming execution contexts. A context's code evaluation state is a stack of host generators. */

import {
  agent,
  type Evaluator,
  type ExecutionContext,
  pushContext,
  type Resumption,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { resumeEvaluation } from '../resumption.ts';

/**
 * @spec sec-runsuspendedcontext
 * @shortcut builtins/collection-iterator.ts
 */
export function RunSuspendedContext(context: ExecutionContext, completionRecord: Resumption): Value {
  // 1-2.
  const callerContext = agent.running;
  // 3.
  pushContext(context);
  try {
    // 4. runs until the context yields, awaits or ends
    return resumeEvaluation(context.codeEvaluationState as Evaluator<unknown>[], completionRecord);
  } finally {
    // 5-6.
    agent.running = callerContext;
    context.caller = undefined;
  }
}

/**
 * @spec sec-runcallercontext
 * @shortcut builtins/collection-iterator.ts
 */
export function* RunCallerContext(value: Value): Evaluator<Value> {
  // 1-7. suspended here until something resumes the context, which may be never
  const result = yield value;
  // 8.
  return unwrap(result);
}

/** Takes the running context off the stack once its body has ended. */
export function leaveFinishedContext(): void {
  agent.running = agent.running.caller as ExecutionContext;
}
