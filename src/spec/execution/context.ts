import type { SourceFile, SourceSpan } from '../../trace/index.ts';
import {
  agent,
  type Environment,
  type Evaluator,
  type FunctionObject,
  type ObjectValue,
  type PrivateEnvironment,
  type Realm,
  type RealmFunction,
  throwRangeError,
} from '../index.ts';

/** How many execution contexts may be on the stack. One more is a RangeError that the guest can catch. */
export const MAX_STACK_DEPTH = 25_000;
const MAX_CAPTURED_FRAMES = 10;

/** What Script Records and Module Records share. */
export interface ScriptOrModule {
  readonly realm: Realm;
  readonly file: SourceFile;
}

/** An execution context. The stack is a list linked through `caller`. */
export class ExecutionContext {
  // Only contexts of ECMAScript code have these two.
  lexicalEnvironment: Environment = undefined as never;
  variableEnvironment: Environment = undefined as never;
  privateEnvironment: PrivateEnvironment | null = null;
  generator: ObjectValue | undefined = undefined;
  /** What is left to do when a suspended context is resumed: generators, the innermost last. */
  codeEvaluationState: Evaluator<unknown>[] | undefined = undefined;
  /** The source text being evaluated, for errors and traces. */
  position: SourceSpan | undefined = undefined;
  caller: ExecutionContext | undefined = undefined;
  depth = 0;

  constructor(
    readonly func: FunctionObject | null,
    public realm: Realm,
    readonly scriptOrModule: ScriptOrModule | null,
  ) {}

  copy(): ExecutionContext {
    const copy = new ExecutionContext(this.func, this.realm, this.scriptOrModule);
    copy.lexicalEnvironment = this.lexicalEnvironment;
    copy.variableEnvironment = this.variableEnvironment;
    copy.privateEnvironment = this.privateEnvironment;
    copy.position = this.position;
    return copy;
  }
}

function throwStackOverflow(): never {
  throwRangeError('Maximum call stack size exceeded');
}

/** Makes the context the running one. To remove it, assign the previous one to `agent.running`, in a `finally`. */
export function pushContext(context: ExecutionContext): void {
  const caller = agent.running;
  if (caller.depth >= MAX_STACK_DEPTH) throwStackOverflow();
  context.caller = caller;
  context.depth = caller.depth + 1;
  agent.running = context;
}

/** Runs `action` with the context as the running one. */
export function withContext<Result>(context: ExecutionContext, action: () => Result): Result {
  const callerContext = agent.running;
  pushContext(context);
  try {
    return action();
  } finally {
    agent.running = callerContext;
  }
}

/** Runs one level of an algorithm that recurses without a new context, and counts it against the stack's limit. */
export function oneLevelDeeper<Result>(action: () => Result): Result {
  const context = agent.running;
  if (context.depth >= MAX_STACK_DEPTH) throwStackOverflow();
  context.depth++;
  try {
    return action();
  } finally {
    context.depth--;
  }
}

export function currentRealm(): Realm {
  return agent.running.realm;
}

export function activeFunctionObject(): RealmFunction {
  return agent.running.func as RealmFunction;
}

/** @spec sec-getactivescriptormodule */
export function GetActiveScriptOrModule(): ScriptOrModule | null {
  let executionContext: ExecutionContext | undefined = agent.running;
  // 1-4. that of the topmost context that has one
  while (executionContext?.scriptOrModule === null) executionContext = executionContext.caller;
  return executionContext?.scriptOrModule ?? null;
}

export interface StackFrame {
  readonly func: FunctionObject | null;
  /** Undefined in a built-in function. */
  readonly position: SourceSpan | undefined;
}

/** The top of the guest's stack, innermost first. */
export function captureStack(): StackFrame[] {
  const frames: StackFrame[] = [];
  let context: ExecutionContext | undefined = agent.running;
  for (; context !== undefined && frames.length < MAX_CAPTURED_FRAMES; context = context.caller) {
    const { func, position } = context;
    // The host's own code is left out, with the built-in functions that it calls.
    if (position?.file.isHostCode) frames.length = frames.findLastIndex((frame) => frame.position !== undefined) + 1;
    else if (func !== null || position !== undefined) frames.push({ func, position });
  }
  return frames;
}
