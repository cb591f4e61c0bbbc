/** Answers queries about a program, by running it on the traced engine. */

import type * as Bundle from '../../../engine.ts';
import type { SourceSpan } from '../../../trace/index.ts';
import type { Conclusion } from '../observation.ts';
import { PRELUDE } from '../prelude.ts';
import type { Request } from '../wire.ts';
import type { CitedStep } from './attribution.ts';
import { Citer, shownPlace } from './citer.ts';
import { chainOf, type Interval, type Moment } from './history.ts';
import type { Coverage, CoverageQuery, Insertions, Query, SpanQuery, Suspects, SuspectsQuery } from './queries.ts';
import { Ranking, type Scene, type Suspect } from './ranking.ts';
import { Recorder, type RecorderOptions, Stop } from './recorder.ts';

type Engine = typeof Bundle;

const MOST_CITED = 4;
/** A step is cited only if its score is this much of the first one's. */
const LEAST_SHARE = 0.2;
/** The first step is clear of the rest if none has this much of its score. */
const RIVAL_SHARE = 0.6;
const LEAST_CLEAR_SCORE = 1;

export function answer(engine: Engine, request: Request, query: Query): Coverage | Suspects {
  if (query.kind === 'coverage') return coverage(engine, request, query);
  return query.kind === 'span' ? firstStepOn(engine, request, query) : suspects(engine, request, query);
}

function hiding({ program }: Request, insertions?: Insertions): RecorderOptions['isHidden'] {
  const [start, end] = insertions?.definition ?? [0, 0];
  return (span) => span.start >= start && span.end <= end && span.file.name === program.name;
}

/** Undefined if the run was stopped. */
function record(
  engine: Engine,
  { program, semantics }: Request,
  recorder: Recorder,
  onLine: (line: string, index: number) => void,
): Conclusion | undefined {
  const print = (line: string): void => {
    onLine(line, recorder.interval.time);
    recorder.nextInterval();
  };
  try {
    return engine.withListener(
      recorder,
      () => true,
      () => engine.observe(program, { prelude: PRELUDE, print, semantics }),
    );
  } catch (caught) {
    if (caught instanceof Stop) return undefined;
    throw caught;
  }
}

function innermostCall(chain: readonly Moment[]): Moment | undefined {
  return chain.find(({ frame }) => frame.algorithm.op === 'EvaluateCall');
}

function coverage(engine: Engine, request: Request, { insertions, budget, index }: CoverageQuery): Coverage {
  const recorder = new Recorder(engine, { isHidden: hiding(request, insertions), budget });
  const lines: string[] = [];
  let span: SourceSpan | undefined;
  const conclusion = record(engine, request, recorder, (line, at) => {
    if (at === index) span = innermostCall(chainOf(recorder.now))?.frame.span;
    lines.push(line);
  });
  const hasFailed = conclusion?.ending.kind === 'threw' || Boolean(conclusion?.rejections?.length);
  if (index === lines.length && hasFailed) span = recorder.lastThrow?.moment.frame.span;
  return {
    observation: conclusion && { lines, ...conclusion },
    behaviours: [...recorder.behaviours],
    cost: recorder.cost,
    place: span && shownPlace(span),
  };
}

function firstStepOn(engine: Engine, request: Request, { start, end, budget }: SpanQuery): Suspects {
  const steps: CitedStep[] = [];
  const onStep = (moment: Moment): void => {
    const { span } = moment.frame;
    if (span?.start !== start || span.end !== end || span.file.name !== request.program.name) return;
    steps[0] ??= new Citer(engine, request.program.name, undefined).cite('ran', moment);
    throw new Stop();
  };
  record(engine, request, new Recorder(engine, { isHidden: () => false, budget, onStep }), () => {});
  return { steps, isClear: steps.length > 0 };
}

/** A probe is called with its label, and then its values. */
function probedValue(chain: readonly Moment[], operand: number | undefined): Scene['differing'] {
  const args = innermostCall(chain)?.frame.variables.find((each) => Array.isArray(each));
  return operand === undefined || args === undefined ? undefined : { value: args[operand + 1] };
}

/** The function that the reference has just entered, and the engine has not. */
function enteredFunction(chain: readonly Moment[], { time }: Interval): Scene['differing'] {
  const call = innermostCall(chain);
  const entry = chain.slice(call ? chain.indexOf(call) : 0).find(({ frame }) => frame.algorithm.op === '[[Call]]');
  return entry?.time === time ? { value: entry.frame.subject } : undefined;
}

function suspects(engine: Engine, request: Request, query: SuspectsQuery): Suspects {
  const { insertions, divergence, switches, isBrief } = query;
  const { index, otherIndex = index } = divergence;
  const citer = new Citer(engine, request.program.name, insertions);
  /** By the span that each worked on, the latest last. */
  const switched = new Map<SourceSpan | undefined, Moment>();
  const onStep = (moment: Moment): void => {
    const [, { variants }] = engine.markerAt(moment.marker);
    if (moment.time > index || !variants?.some(({ setting }) => switches.includes(setting))) return;
    switched.delete(moment.frame.span);
    switched.set(moment.frame.span, moment);
  };
  const recorder = new Recorder(engine, {
    isHidden: hiding(request, insertions),
    keepsHistory: true,
    from: isBrief ? index : 0,
    onStep: switches.length > 0 ? onStep : undefined,
  });
  let here: Pick<Scene, 'interval' | 'chain'> | undefined;
  let otherChain: Moment[] = [];
  record(engine, request, recorder, (_line, at) => {
    if (at === index) here = { interval: recorder.interval, chain: chainOf(recorder.now) };
    else if (at === otherIndex) otherChain = chainOf(recorder.now);
    if (at < Math.max(index, otherIndex)) return;
    recorder.nextInterval();
    throw new Stop();
  });
  const { interval, chain } = here ?? { interval: recorder.interval, chain: [] };
  const callee = /path|omission/.test(divergence.kind) ? enteredFunction(chain, interval) : undefined;
  const differing = probedValue(chain, divergence.operand) ?? callee;
  const handlers = recorder.heap.handlersOf(callee?.value);
  const isGuestObject = (value: unknown): boolean => value instanceof engine.ObjectValue;
  const ranking = new Ranking(query, { interval, chain, otherChain, differing, handlers, isGuestObject });
  const ranked = ranking.suspects();
  const [first, second] = ranked as (Suspect | undefined)[];
  const steps = ranked
    .filter(
      ({ role, score }) => (role !== 'later' || score === ranked[0].score) && score >= LEAST_SHARE * ranked[0].score,
    )
    .slice(0, MOST_CITED)
    .map(({ role, moment, write }) => citer.cite(role, moment, write));
  const { later } = ranking;
  if (later && !steps.some(({ role }) => role === 'later')) steps.push(citer.cite('later', later.moment));
  if (switched.size > 0) {
    // A switch takes effect in many places. The one to cite is the last on a line that bears on this difference.
    const cited = [...switched.values()].slice(-1000).map((moment) => citer.cite('switch', moment));
    const onLines = steps.flatMap(({ place }) => cited.findLast((each) => each.place?.line === place?.line) ?? []);
    const lead = onLines.at(0) ?? cited[cited.length - 1];
    return { steps: [lead, ...steps.filter(({ op, step }) => op !== lead.op || step !== lead.step)], isClear: true };
  }
  const isClear = !!first && first.score >= LEAST_CLEAR_SCORE && (second?.score ?? 0) < RIVAL_SHARE * first.score;
  return { steps, isClear: isClear && !isBrief };
}
