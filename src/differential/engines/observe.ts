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
import { Host } from '../../host/host.ts';
import { nameAndMessage } from '../../host/inspect/error-shell.ts';
import { type Entry, linkEntry, parseEntry } from '../../host/modules/entry.ts';
import type { Program } from '../../host/outcome.ts';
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

function evaluate(entry: Entry, host: ObservingHost, control: Control): void {
  const evaluation = entry instanceof ScriptRecord ? void ScriptEvaluation(entry) : entry.Evaluate();
  for (;;) {
    host.runJobs();
    if (evaluation?.promiseState === 'rejected') throw new ThrowCompletion(evaluation.promiseResult);
    if (!control('hasTimer')) return;
    control('fireTimer');
  }
}

function runProgram(
  program: Program,
  host: ObservingHost,
  control: Control,
  emit?: TraceSink,
): Omit<Observed, 'messages'> {
  const thrown = (value: Value): string => control('thrown', value) as string;
  const tellUncaught = (value: Value): void => listener?.uncaughtEvent && emit?.(listener.uncaughtEvent(value));
  let phase: 'early' | 'late' = 'early';
  try {
    const file = new SourceFile(program.name, program.text);
    const entry = parseEntry(file, program.goal === 'module' ? 'module' : 'script', program.path);
    linkEntry(entry);
    phase = 'late';
    evaluate(entry, host, control);
  } catch (caught) {
    if (caught instanceof ParseError) {
      emit?.({ event: 'uncaught', value: `SyntaxError: ${caught.message}`, loc: locationOf(caught.span) });
      return { ending: { kind: 'threw', phase, error: 'SyntaxError', detail: caught.message } };
    }
    const { value } = throwCompletion(caught);
    tellUncaught(value);
    const detail = value instanceof ErrorObject ? nameAndMessage(value).message : undefined;
    return { ending: { kind: 'threw', phase, error: thrown(value), detail } };
  }
  const reasons = [...host.unhandled].map(({ promiseResult }) => promiseResult);
  reasons.forEach(tellUncaught);
  return { ending: { kind: 'completed' }, rejections: reasons.map(thrown) };
}

/** A program whose goal is not 'module' is a script. A bug in the engine is thrown. */
export function observe(program: Program, options: ObserveOptions): Observed {
  const { semantics, trace } = options;
  const host = new ObservingHost({ print: () => {}, semantics });
  return host.enter(host.createRealm(), () => {
    const control = runPrelude(options);
    host.latitude = options.latitude;
    const start = (): Omit<Observed, 'messages'> => runProgram(program, host, control, trace?.emit);
    return {
      ...(trace === undefined ? start() : withTracer(trace.filter, trace.emit, start)),
      messages: [...host.messages],
    };
  });
}
