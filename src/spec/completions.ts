import { captureStack, createError, type Empty, fastPaths, isEmpty, type StackFrame, type Value } from './index.ts';

/**
 * A normal completion is just its value; only the abrupt ones are records.
 * @covers sec-normalcompletion
 */
export abstract class AbruptCompletion {
  abstract readonly type: 'throw' | 'return' | 'break' | 'continue';
}

/**
 * Thrown as a host exception, which makes the spec's `?` a plain call. It is no Error, so the host captures no stack.
 * @covers sec-throwcompletion
 */
export class ThrowCompletion extends AbruptCompletion {
  readonly type = 'throw';
  /** Where the guest was when it threw. */
  readonly stack: readonly StackFrame[] = captureStack();

  constructor(readonly value: Value) {
    super();
  }
}

/** @covers sec-returncompletion */
export class ReturnCompletion extends AbruptCompletion {
  readonly type = 'return';

  constructor(readonly value: Value) {
    super();
  }
}

export class JumpCompletion extends AbruptCompletion {
  constructor(
    readonly type: 'break' | 'continue',
    readonly target: string | undefined,
    readonly value: Value | Empty,
  ) {
    super();
  }
}

export type Abrupt = ThrowCompletion | ReturnCompletion | JumpCompletion;
/** What evaluating a statement returns. A throw completion is thrown instead. */
export type StatementResult = Value | Empty | ReturnCompletion | JumpCompletion;
/** What a suspended generator or async function is resumed with. */
export type Resumption = Value | ThrowCompletion | ReturnCompletion;
/** A computation that can suspend the running execution context. */
export type Evaluator<Result> = Generator<Value, Result, Resumption>;

export function isAbrupt(completion: unknown): completion is Abrupt {
  return typeof completion === 'object' && completion instanceof AbruptCompletion;
}

/**
 * The host's own RangeErrors that mean that a guest operation ran out of room. They are not matched with a regular
 * expression, because V8 aborts the process if the stack runs out while it compiles one.
 */
const HOST_LIMITS = [
  'Maximum call stack size',
  'Invalid string length',
  'Maximum BigInt size',
  'Map maximum size',
  'Set maximum size',
];

/** The throw completion that a caught host exception stands for. Anything else, such as a fault, is thrown on. */
export function throwCompletion(caught: unknown): ThrowCompletion {
  if (caught instanceof ThrowCompletion) return caught;
  if (caught instanceof RangeError && HOST_LIMITS.some((start) => caught.message.startsWith(start))) {
    return new ThrowCompletion(createError('RangeError', caught.message));
  }
  throw caught;
}

/** The same around a `yield`, out of which a generator's `return` method throws a return completion. */
export function abruptCompletion(caught: unknown): ThrowCompletion | ReturnCompletion {
  return caught instanceof ReturnCompletion ? caught : throwCompletion(caught);
}

/** @covers sec-completion-ao */
export function completionOf<Result>(operation: () => Result): Result | ThrowCompletion {
  try {
    return operation();
  } catch (caught) {
    return throwCompletion(caught);
  }
}

/** The spec's `? completion` where the caller expects a value: every abrupt completion is thrown. */
export function unwrap<Result>(completion: Result): Exclude<Result, Abrupt> {
  if (isAbrupt(completion)) throw completion;
  return completion as Exclude<Result, Abrupt>;
}

/** The spec's `? completion` in a statement: break, continue and return are passed on as records. */
export function propagate<Result>(completion: Result): Exclude<Result, ThrowCompletion> {
  if (completion instanceof ThrowCompletion) throw completion;
  return completion as Exclude<Result, ThrowCompletion>;
}

/** The [[Value]] of a completion, whatever its type. */
export function completionValue(completion: StatementResult): Value | Empty {
  return isAbrupt(completion) ? completion.value : completion;
}

/**
 * @spec sec-updateempty
 * @shortcut spec/completions.ts
 */
export function UpdateEmpty(completionRecord: StatementResult, value: Value | Empty): StatementResult {
  if (fastPaths && !(completionRecord instanceof JumpCompletion))
    return isEmpty(completionRecord) ? value : completionRecord;
  // 1. a return or a throw always has a value
  // 2. a statement's own value stands
  if (!isEmpty(completionValue(completionRecord))) return completionRecord;
  // 3. one without a value, such as a declaration or a break, takes over the value before it
  if (!(completionRecord instanceof JumpCompletion)) return value;
  return new JumpCompletion(completionRecord.type, completionRecord.target, value);
}
