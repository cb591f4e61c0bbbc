/** `console`, which prints what Node's prints. */

import { Console } from 'node:console';
import { builtinObject, lazy, type Member, method, toStringTag } from '../../builtins/index.ts';
import {
  activeFunctionName,
  type Arguments,
  type BuiltinSteps,
  captureStack,
  CreateListFromArrayLike,
  describe,
  IsArray,
  isObject,
  throwTypeError,
  ToBoolean,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { currentHost } from '../current-host.ts';
import { stackText } from '../frames.ts';
import type { Stream } from '../host.ts';
import { inspectOptionsOf, inspectValue, renderMirror } from '../inspect/inspect.ts';
import { formatArguments } from './console-format.ts';

const GROUP_INDENT = '  ';

/** What the console remembers between calls. */
export class ConsoleState {
  indent = '';
  readonly counts = new Map<string, number>();
  readonly startTimes = new Map<string, number>();
}

function state(): ConsoleState {
  return currentHost().console;
}

function hasColors(stream: Stream): boolean {
  return currentHost().options.colors?.[stream] ?? false;
}

function printLine(stream: Stream, text: string): undefined {
  const { indent } = state();
  currentHost().options.print(stream, `${indent === '' ? text : indent + text.replaceAll('\n', `\n${indent}`)}\n`);
}

function print(stream: Stream, args: Arguments): undefined {
  return printLine(stream, formatArguments(args, hasColors(stream)));
}

export function printValue(value: Value): void {
  print('stdout', [value]);
}

function labelOf(label: Value): string {
  return label === undefined ? 'default' : ToString(label);
}

function assertion([condition, ...args]: Arguments): Value {
  if (ToBoolean(condition)) return undefined;
  const [first, ...rest] = args;
  return print(
    'stderr',
    typeof first === 'string' ? [`Assertion failed: ${first}`, ...rest] : ['Assertion failed', ...args],
  );
}

function dir([value, options]: Arguments): Value {
  const defaults = { colors: hasColors('stdout'), customInspect: false };
  return printLine('stdout', inspectValue(value, { ...defaults, ...inspectOptionsOf(options) }));
}

function table([rows, columns]: Arguments): Value {
  if (columns !== undefined && !IsArray(columns)) {
    throwTypeError(`the columns of console.table must be an array, not ${describe(columns)}`);
  }
  if (!isObject(rows) || rows.isCallable) return print('stdout', [rows]);
  const names = columns === undefined ? undefined : CreateListFromArrayLike(columns).map((name) => ToString(name));
  const render = (mirror: unknown): string => {
    let text = '';
    const stdout = { write: (chunk: string) => (text += chunk) } as unknown as NodeJS.WritableStream;
    new Console({ stdout, ignoreErrors: false, colorMode: hasColors('stdout') }).table(mirror, names);
    return text.slice(0, -1);
  };
  return printLine('stdout', renderMirror(rows, { depth: 3, maxArrayLength: null }, render));
}

function group(args: Arguments): Value {
  if (args.length > 0) print('stdout', args);
  state().indent += GROUP_INDENT;
  return undefined;
}

function groupEnd(): Value {
  state().indent = state().indent.slice(GROUP_INDENT.length);
  return undefined;
}

function count([label]: Arguments): Value {
  const name = labelOf(label);
  const total = (state().counts.get(name) ?? 0) + 1;
  state().counts.set(name, total);
  return printLine('stdout', `${name}: ${total}`);
}

function countReset([label]: Arguments): Value {
  const name = labelOf(label);
  return state().counts.delete(name) ? undefined : printLine('stderr', `Warning: Count for '${name}' does not exist`);
}

function time([label]: Arguments): Value {
  const name = labelOf(label);
  const { startTimes } = state();
  if (startTimes.has(name)) return printLine('stderr', `Warning: Label '${name}' already exists for console.time()`);
  startTimes.set(name, performance.now());
  return undefined;
}

function timeLog([label, ...args]: Arguments): Value {
  const name = labelOf(label);
  const start = state().startTimes.get(name);
  if (start === undefined) {
    return printLine('stderr', `Warning: No such label '${name}' for console.${activeFunctionName()}()`);
  }
  const elapsed = currentHost().reading('timer', performance.now() - start);
  const duration = elapsed < 1000 ? `${Number(elapsed.toFixed(3))}ms` : `${(elapsed / 1000).toFixed(3)}s`;
  return print('stdout', ['%s: %s', name, duration, ...args]);
}

function timeEnd([label]: Arguments): Value {
  const name = labelOf(label);
  timeLog([name]);
  state().startTimes.delete(name);
  return undefined;
}

function trace(args: Arguments): Value {
  const message = formatArguments(args, hasColors('stderr'));
  const callers = captureStack().slice(1);
  return printLine('stderr', (message === '' ? 'Trace' : `Trace: ${message}`) + stackText(callers));
}

const toStdout: BuiltinSteps = (args) => print('stdout', args);
const toStderr: BuiltinSteps = (args) => print('stderr', args);

const METHODS: Record<string, BuiltinSteps> = {
  log: toStdout,
  info: toStdout,
  debug: toStdout,
  dirxml: toStdout,
  warn: toStderr,
  error: toStderr,
  assert: assertion,
  dir,
  table,
  group,
  groupCollapsed: group,
  groupEnd,
  count,
  countReset,
  time,
  timeLog,
  timeEnd,
  trace,
  // Clearing the screen would wipe the trace.
  clear: () => undefined,
};

export const consoleGlobal: Member = lazy(
  'console',
  builtinObject({
    members: () => [...Object.entries(METHODS).map(([name, steps]) => method(name, 0, steps)), toStringTag('console')],
  }),
);
