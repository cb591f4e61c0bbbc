import { type ErrorObject, isObject, peek } from '../../spec/index.ts';
import { creationStack, stackText } from '../frames.ts';
import type { Shell } from './mirror.ts';

export function nameAndMessage(error: ErrorObject): { name: string; message: string } {
  const [name, message] = [peek(error, 'name'), peek(error, 'message')];
  return {
    name: name === undefined || isObject(name) ? 'Error' : String(name),
    message: message === undefined || isObject(message) ? '' : String(message),
  };
}

/** A host error whose `stack` has the guest's frames, unless the program gave it a `stack` of its own. */
export function errorShell(error: ErrorObject, frames = stackText(creationStack(error))): Shell {
  const ownStack = peek(error, 'stack');
  const host = new Error();
  host.stack = typeof ownStack === 'string' ? ownStack : Error.prototype.toString.call(nameAndMessage(error)) + frames;
  return { host };
}
