/** V8's `stack` and `Error.captureStackTrace`, which packages written for Node use without asking. */

import { accessor, data, method } from '../../builtins/index.ts';
import {
  type Arguments,
  captureStack,
  CreateNonEnumerableDataPropertyOrThrow,
  describe,
  ErrorObject,
  isObject,
  type Realm,
  type StackFrame,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { creationStack, stackText } from '../frames.ts';
import { nameAndMessage } from '../inspect/error-shell.ts';

function textOf(holder: ErrorObject, frames: readonly StackFrame[]): string {
  return Error.prototype.toString.call(nameAndMessage(holder)) + stackText(frames);
}

function getStack(_args: Arguments, error: Value): Value {
  return error instanceof ErrorObject ? textOf(error, creationStack(error)) : undefined;
}

function setStack([stack]: Arguments, error: Value): Value {
  if (isObject(error)) CreateNonEnumerableDataPropertyOrThrow(error, 'stack', stack);
  return undefined;
}

/** An error has its frames already. */
function captureStackTrace([target]: Arguments): Value {
  if (!isObject(target)) throwTypeError(`Error.captureStackTrace takes an object, not ${describe(target)}`);
  return target instanceof ErrorObject
    ? undefined
    : setStack([textOf(target as ErrorObject, captureStack().slice(1))], target);
}

export function defineErrorStack(realm: Realm): void {
  const [constructor, prototype] = [realm.intrinsic('%Error%'), realm.intrinsic('%Error.prototype%')];
  if (prototype.extensible && prototype.ownProperty('stack') === undefined)
    accessor('stack', getStack, setStack)(prototype, realm);
  if (!constructor.extensible || constructor.ownProperty('captureStackTrace') !== undefined) return;
  method('captureStackTrace', 2, captureStackTrace)(constructor, realm);
  data('stackTraceLimit', 10)(constructor, realm);
}
