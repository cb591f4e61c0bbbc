import { activeFunctionName, describe, throwTypeError, type Value } from '../../spec/index.ts';

/** The role of the this value, for `requireObject`. */
export const THIS_REGEXP = 'the this value of a RegExp method';

export function throwNotRegExp(value: Value): never {
  throwTypeError(`${activeFunctionName()} needs a RegExp, not ${describe(value)}`);
}
