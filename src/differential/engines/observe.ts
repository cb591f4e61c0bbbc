/** Runs a program after a prelude, the script that gives every engine under comparison the same console and timers. */

import { ScriptEvaluation, ScriptRecord } from '../../evaluator/index.ts';
import { ParseError, parseScript, type Program as ScriptNode } from '../../parser/index.ts';
import {
  Call,
  CreateBuiltinFunction,
  currentRealm,
  ErrorObject,
  type FunctionObject,
  Get,
  type Latitude,
  type ObjectValue,
  type PromiseObject,
  type Semantics,
  throwCompletion,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';
import { listener, locationOf, SourceFile, type TraceFilter, type TraceSink } from '../../trace/index.ts';
import { overridesOf } from '../../extensions/projects.ts';
import { Host } from '../../host/host.ts';
import { nameAndMessage } from '../../host/inspect/error-shell.ts';
import { CommonJSFile } from '../../host/modules/commonjs.ts';
import { type Entry, linkEntry } from '../../host/modules/entry.ts';
import { ProgramExit } from '../../host/node/process.ts';
import { EXIT_CODE_LINE, type HostedProgram, type Hosting } from './hosts/hosting.ts';
import { lackOf, ReferenceHosting } from './hosts/reference-host.ts';
import { PRELUDE_FILE } from './prelude-file.ts';
import { withTracer } from '../../tracer/attach.ts';

export interface ObserveOptions {
  /** An expression for a function that takes `print`, and returns `thrown`, `hasTimer` and `fireTimer`. */
  readonly prelude: string;
  print(line: string): void;
  readonly semantics?: Partial<Semantics>;
  /** Makes the choices that the specification leaves open. */
  readonly latitude?: Latitude;
  /** It takes the traced engine. The events begin after the prelude has run. */
  readonly trace?: { readonly filter: TraceFilter; readonly emit: TraceSink };
}

export interface Observed {
  readonly ending:
    | { readonly kind: 'completed' }
    | { readonly kind: 'threw'; readonly phase: 'early' | 'late'; readonly error: string; readonly detail?: string };
  readonly rejections?: readonly string[];
  /** Of the errors that the engine itself raised. */
  readonly messages: readonly string[];
  readonly hosting?: Hosting;
  readonly missing?: string;
}

const MAX_MESSAGES = 1000;

/** It leaves an unhandled rejection until the end, as a browser does. */
class ObservingHost extends Host {
  readonly unhandled = new Set<PromiseObject>();
  readonly messages = new Set<string>();
  latitude: Latitude | undefined = undefined;

  override promiseRejectionTracker(promise: PromiseObject, operation: 'reject' | 'handle'): void {
    if (operation === 'reject') this.unhandled.add(promise);
    else this.unhandled.delete(promise);
  }

  noteErrorMessage(message: string): void {
    if (message !== '' && this.messages.size < MAX_MESSAGES) this.messages.add(message);
  }
}

let parsedPrelude: ScriptNode | undefined;

type Control = (name: 'thrown' | 'hasTimer' | 'fireTimer', argument?: Value) => Value;

function runPrelude({ prelude, print }: ObserveOptions): Control {
  if (parsedPrelude?.file.text !== prelude) parsedPrelude = parseScript(new SourceFile(PRELUDE_FILE, prelude));
  const install = ScriptEvaluation(new ScriptRecord(currentRealm(), parsedPrelude)) as FunctionObject;
  const emit = CreateBuiltinFunction(([line]) => void print(line as string), 1, 'emit');
  const controls = Call(install, undefined, [emit]) as ObjectValue;
  return (name, argument) => Call(Get(controls, name) as FunctionObject, undefined, [argument]);
}

function start(entry: Entry | CommonJSFile, host: Host): PromiseObject | undefined {
  if (entry instanceof ScriptRecord) return void ScriptEvaluation(entry);
  if (entry instanceof CommonJSFile) return void host.modules.commonJS.runMain(entry);
  host.loop.isInMicrotask = true;
  return entry.Evaluate();
}

/** Tells whether the program came to its end, rather than calling `process.exit`. */
function evaluate(entry: Entry | CommonJSFile, host: ObservingHost, control: Control): boolean {
  const { process } = host;
  let evaluation: PromiseObject | undefined;
  const untilExit = (action: () => void): boolean => {
    try {
      action();
      return true;
    } catch (caught) {
      if (caught instanceof ProgramExit) return false;
      throw caught;
    }
  };
  const runUntilIdle = (): void => {
    for (host.runJobs(); evaluation?.promiseState !== 'rejected'; host.runJobs()) {
      if (!control('hasTimer')) return;
      control('fireTimer');
    }
    throw new ThrowCompletion(evaluation.promiseResult);
  };
  const hasEnded = untilExit(() => {
    evaluation = start(entry, host);
    runUntilIdle();
    if (process.emit('beforeExit', process.exitCode)) runUntilIdle();
  });
  untilExit(() => process.emit('exit', process.exitCode));
  if (process.exitCode !== 0 && host.facilities.has('node'))
    host.options.print('stdout', EXIT_CODE_LINE + process.exitCode);
  return hasEnded;
}

function missingAmong(thrown: readonly Value[]): Pick<Observed, 'missing'> {
  const [missing] = thrown.flatMap((value) => lackOf(value) ?? []);
  return missing === undefined ? {} : { missing };
}

function runProgram(
  hosting: ReferenceHosting,
  host: ObservingHost,
  control: Control,
  emit?: TraceSink,
): Omit<Observed, 'messages'> {
  const thrown = (value: Value): string => control('thrown', value) as string;
  const tellUncaught = (value: Value): void => listener?.uncaughtEvent && emit?.(listener.uncaughtEvent(value));
  let phase: 'early' | 'late' = 'early';
  try {
    const entry = hosting.open();
    linkEntry(entry);
    phase = 'late';
    if (!evaluate(entry, host, control)) return { ending: { kind: 'completed' } };
  } catch (caught) {
    if (caught instanceof ParseError) {
      emit?.({ event: 'uncaught', value: `SyntaxError: ${caught.message}`, loc: locationOf(caught.span) });
      return { ending: { kind: 'threw', phase, error: 'SyntaxError', detail: caught.message } };
    }
    const { value } = throwCompletion(caught);
    tellUncaught(value);
    const detail = value instanceof ErrorObject ? nameAndMessage(value).message : undefined;
    return { ending: { kind: 'threw', phase, error: thrown(value), detail }, ...missingAmong([value]) };
  }
  // To test262, an unhandled rejection means nothing.
  if (host.ignoresRejections) return { ending: { kind: 'completed' } };
  const reasons = [...host.unhandled].map(({ promiseResult }) => promiseResult);
  reasons.forEach(tellUncaught);
  return { ending: { kind: 'completed' }, rejections: reasons.map(thrown), ...missingAmong(reasons) };
}

/** A program whose goal is not 'module' is a script. A bug in the engine is thrown. */
export function observe(program: HostedProgram, options: ObserveOptions): Observed {
  const { semantics, trace } = options;
  const print = (_stream: string, text: string): void => options.print(text.replace(/\n$/, ''));
  const host = new ObservingHost({ ...program.settings, print, semantics: overridesOf(program.project, semantics) });
  return host.enter(host.createRealm(), () => {
    const control = runPrelude(options);
    host.latitude = options.latitude;
    const chosen = new ReferenceHosting(program);
    const run = (): Omit<Observed, 'messages'> => runProgram(chosen, host, control, trace?.emit);
    try {
      const observed = trace === undefined ? run() : withTracer(trace.filter, trace.emit, run);
      const hosting = chosen.describe();
      return { ...observed, messages: [...host.messages], ...(hosting && { hosting }) };
    } finally {
      host.close();
    }
  });
}
