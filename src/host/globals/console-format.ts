/** Format specifiers, as in Node's `util.format`. */

import { formatWithOptions } from 'node:util';
import { CIRCULAR_JSON_MESSAGE, JSON_stringify } from '../../builtins/index.ts';
import {
  type Arguments,
  BuiltinFunction,
  IsCallable,
  isObject,
  type ObjectValue,
  peek,
  Symbols,
  ThrowCompletion,
  ToNumber,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { inspectValue } from '../inspect/inspect.ts';

/** Whether the nearest `toString` or `Symbol.toPrimitive` is the program's own. */
function convertsItself(obj: ObjectValue): boolean {
  return [peek(obj, 'toString'), peek(obj, Symbols.toPrimitive)].some(
    (converter) => IsCallable(converter) && !(converter instanceof BuiltinFunction),
  );
}

function stringify(value: Value): string {
  try {
    return String(JSON_stringify([value]));
  } catch (error) {
    if (error instanceof ThrowCompletion && reportsCycle(error.value)) return '[Circular]';
    throw error;
  }
}

function reportsCycle(thrown: Value): boolean {
  const message = isObject(thrown) ? peek(thrown, 'message') : undefined;
  return typeof message === 'string' && message.startsWith(CIRCULAR_JSON_MESSAGE);
}

/** A specifier that asks for a conversion gets the guest's, which may run guest code. Showing a value never does. */
function convert(specifier: string, value: Value, colors: boolean): string {
  if (specifier === '%c') return '';
  if (specifier === '%j') return stringify(value);
  if (specifier === '%O') return inspectValue(value, { colors });
  if (specifier === '%o') return inspectValue(value, { colors, showHidden: true, showProxy: true, depth: 4 });
  if (isObject(value)) {
    if (specifier === '%s' && !value.isCallable && !convertsItself(value)) return inspectValue(value, { depth: 0 });
    value = specifier === '%d' ? ToNumber(value) : ToString(value);
  }
  return formatWithOptions({ colors }, specifier, value);
}

/** The line that `console.log` prints for these arguments. */
export function formatArguments(args: Arguments, colors: boolean): string {
  const [first] = args;
  const parts: string[] = [];
  let next = 0;
  if (typeof first === 'string' && args.length > 1) {
    next = 1;
    const substitute = (specifier: string): string => {
      if (specifier === '%%') return '%';
      return next < args.length ? convert(specifier, args[next++], colors) : specifier;
    };
    parts.push(first.replace(/%[sdifjoOc%]/g, substitute));
  }
  for (const value of args.slice(next)) parts.push(typeof value === 'string' ? value : inspectValue(value, { colors }));
  return parts.join(' ');
}
