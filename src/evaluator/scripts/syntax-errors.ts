/** The SyntaxErrors that a running program gets for text that does not parse: a module, an eval or a dynamic function. */
import type { ParseError } from '../../parser/index.ts';
import { createError, ThrowCompletion, type Value } from '../../spec/index.ts';
import type { SyntaxRule } from '../../trace/index.ts';

const brokenRules = new WeakMap<object, SyntaxRule>();

export function throwParseError({ message, rule }: ParseError): never {
  const error = createError('SyntaxError', message);
  if (rule !== undefined) brokenRules.set(error, rule);
  throw new ThrowCompletion(error);
}

/** The rule that the text broke, if the value is such an error. */
export function ruleBrokenBy(thrown: Value): SyntaxRule | undefined {
  return typeof thrown === 'object' && thrown !== null ? brokenRules.get(thrown) : undefined;
}
