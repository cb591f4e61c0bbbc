import { agent, captureStack, intrinsic, type StackFrame, ThrowCompletion } from './index.ts';
import { ObjectValue } from './objects/object.ts';

/** An object with [[ErrorData]]. */
export class ErrorObject extends ObjectValue {
  /** Where the guest was when it made the error. The host shows it; the guest cannot read it. */
  readonly stack: readonly StackFrame[] = captureStack();
}

export type ErrorType =
  | 'Error'
  | 'TypeError'
  | 'RangeError'
  | 'ReferenceError'
  | 'SyntaxError'
  | 'URIError'
  | 'AggregateError'
  | 'SuppressedError';

/** A newly created error object of the current realm. */
export function createError(type: ErrorType, message: string): ErrorObject {
  const error = new ErrorObject(intrinsic(`%${type}.prototype%`));
  error.storeProperty('message', { value: message, writable: true, enumerable: false, configurable: true });
  agent.host.noteErrorMessage?.(message);
  return error;
}

export function throwError(type: ErrorType, message: string): never {
  throw new ThrowCompletion(createError(type, message));
}

export function throwTypeError(message: string): never {
  throwError('TypeError', message);
}

export function throwRangeError(message: string): never {
  throwError('RangeError', message);
}

export function throwReferenceError(message: string): never {
  throwError('ReferenceError', message);
}

export function throwSyntaxError(message: string): never {
  throwError('SyntaxError', message);
}
