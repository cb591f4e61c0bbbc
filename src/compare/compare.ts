/** Runs a program under its own semantics and under another, one after the other, and says where they part. */

import { type KnownSemantics, shortestSettings } from '../extensions/settings.ts';
import type { HostSettings } from '../host/choice/settings.ts';
import type { HostOptions, Stream } from '../host/host.ts';
import type { FaultOutcome, Outcome, Program } from '../host/outcome.ts';
import { placeText } from '../host/place-text.ts';
import { run } from '../host/run.ts';
import { withListener } from '../tracer/attach.ts';
import {
  type Comparison,
  COMPARISON_VERSION,
  type Effect,
  type Ending,
  type RunSummary,
  type Side,
} from './comparison.ts';
import { EffectLog } from './effect-log.ts';
import { EffectObserver } from './observer.ts';
import { firstDifference, OutputRecord } from './output-record.ts';
import { ReadingTape } from './reading-tape.ts';
import { changesBetween, givenTo, type SideSettings, sidesIn } from './sides.ts';

type ProgramOutcome = Exclude<Outcome, FaultOutcome>;

/** The callbacks let a caller show each run while it lasts. */
export interface CompareOptions extends HostSettings, SideSettings {
  onStart?(side: Side): void;
  onPrint?(stream: Stream, text: string): void;
  onEnd?(outcome: ProgramOutcome): void;
}

/** It takes the traced engine. A fault of the engine is thrown. */
export function compare(program: Program, options: CompareOptions): Comparison {
  const given = givenTo(options);
  const semantics = sidesIn(program.project, options);
  const { host, env, harness } = options;
  const log = new EffectLog();
  const tape = new ReadingTape();

  const observe = (side: Side, record: OutputRecord): ProgramOutcome => {
    options.onStart?.(side);
    const print: HostOptions['print'] = (stream, text) => {
      record.add(stream, text);
      options.onPrint?.(stream, text);
    };
    const observer = new EffectObserver(side, options, log);
    const outcome = withListener(
      observer,
      (algorithm) => observer.follows(algorithm),
      () => run(program, { host, env, harness, print, semantics: given[side], reading: tape.fromStart() }),
    );
    if (outcome.kind === 'fault') throw Object.assign(new Error('the engine failed'), { stack: outcome.detail });
    record.close();
    options.onEnd?.(outcome);
    return outcome;
  };
  const repeatStandard = (record: OutputRecord): void => {
    const print: HostOptions['print'] = (stream, text) => record.add(stream, text);
    run(program, { host, env, harness, print, semantics: given.standard, reading: tape.fromStart() });
    record.close();
  };

  const standard = new OutputRecord();
  const standardOutcome = observe('standard', standard);
  const alternative = new OutputRecord(standard);
  const alternativeOutcome = observe('alternative', alternative);
  const outputDifference = firstDifference(standard, alternative, repeatStandard);
  const effects = log.inSourceOrder();
  const endingsDiffer = gistOf(standardOutcome, effects) !== gistOf(alternativeOutcome, effects);
  return {
    version: COMPARISON_VERSION,
    differs: outputDifference !== null || endingsDiffer,
    settings: changesBetween(semantics.standard, semantics.alternative),
    base: shortestSettings(semantics.standard),
    runs: {
      standard: summarize(semantics.standard, standard, standardOutcome),
      alternative: summarize(semantics.alternative, alternative, alternativeOutcome),
    },
    outputDifference,
    endingsDiffer,
    parting: log.first(),
    effects,
  };
}

function summarize(semantics: KnownSemantics, { kept, lineCount }: OutputRecord, outcome: ProgramOutcome): RunSummary {
  return { semantics, output: kept.flatMap(({ lines }) => lines), lineCount, ending: endingOf(outcome) };
}

function endingOf(outcome: ProgramOutcome): Ending {
  if (outcome.kind === 'completed') return outcome;
  const { kind, excerpt } = outcome;
  const loc = excerpt === undefined ? null : { file: excerpt.file, line: excerpt.line, column: excerpt.column };
  return { kind, value: outcome.kind === 'uncaught' ? outcome.shown : `SyntaxError: ${outcome.message}`, loc };
}

/** What counts of an ending. The spec leaves the messages of its errors open, so that of a changed step does not. */
function gistOf(outcome: ProgramOutcome, effects: readonly Effect[]): string {
  if (outcome.kind === 'completed') return `exit code ${outcome.exitCode ?? 0}`;
  if (outcome.kind !== 'uncaught') return outcome.kind;
  const { excerpt, error, shown } = outcome;
  const place = excerpt && placeText(excerpt);
  const isFromChangedStep = error !== undefined && effects.some(({ loc }) => loc !== null && placeText(loc) === place);
  return `${place} ${isFromChangedStep ? error.name : shown}`;
}
