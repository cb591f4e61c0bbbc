import {
  createError,
  type ErrorType,
  IteratorClose,
  type IteratorRecord,
  type ObjectValue,
  ThrowCompletion,
} from '../../spec/index.ts';

/** A record that serves only to close the iterator: its `next` has not been read. */
export function unopened(iterator: ObjectValue): IteratorRecord {
  return { iterator, nextMethod: undefined, done: false };
}

/** Closes the iterator with a new error as the completion. */
export function closeAndThrow(iterated: IteratorRecord, type: ErrorType, message: string): never {
  IteratorClose(iterated, new ThrowCompletion(createError(type, message)));
}
