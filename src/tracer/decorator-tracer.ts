/**
 * Adds the `decorator` events to a trace. It follows the algorithms of the draft and of the dialects whether or not
 * they are shown, and reads the variables that they name.
 */

import type { DecoratorDefinition } from '../evaluator/index.ts';
import { SuppliedFunction } from '../extensions/shared/decorators.ts';
import type { Node } from '../parser/index.ts';
import { agent } from '../spec/index.ts';
import {
  type Algorithm,
  isOfPrivateDesign,
  cursor,
  type DecoratorEvent,
  type ExitEvent,
  Memo,
  type SourceSpan,
  type StepMarker,
  tracedAlgorithms,
} from '../trace/index.ts';
import { decoratedParts } from './decorated-parts.ts';
import { activeVariant, markerAt } from './origins.ts';
import { tracePlaceOf } from './places.ts';
import { HIDDEN, isWithinLines, spanAmong, type TraceFrame, Tracer } from './tracer.ts';

type List = readonly unknown[];

/** What is known of one run of one of the draft's algorithms. */
interface DraftRun {
  /** Its arguments, and the latest value of each variable that `isRemembered`. */
  readonly variables: Record<string, unknown>;
  /** The decorator that it is about to evaluate, or is applying. */
  decorator: SourceSpan | undefined;
  /** How many initializers of each list it has come to. */
  progress: Map<List, number> | undefined;
}

const EVALUATIONS = ['DecoratorEvaluation', 'EvaluateDecorator'];

/** The variables that say who gets an initializer, and which list it is in. */
const isRemembered = (name: string): boolean =>
  name === 'elementRecord' ||
  name === 'extraInitializers' ||
  name === 'receiver' ||
  name === 'O' ||
  name === 'finalClass';

const runOf = (frame: TraceFrame): DraftRun | undefined => frame.state as DraftRun | undefined;
const handlesDecorators = (algorithm: Algorithm): boolean =>
  algorithm.doc === 'decorators' || (algorithm.doc === 'dialect' && !isOfPrivateDesign(algorithm));

/** The steps that a `decorator` event stands for, and the errata that correct them. */
interface Passage {
  readonly steps: readonly StepMarker[];
  readonly errata: readonly number[];
}

function passageOf(steps: readonly StepMarker[]): Passage {
  const errata = [...new Set(steps.flatMap(({ erratum }) => erratum ?? []))].sort((first, second) => first - second);
  return { steps, errata };
}

// Both by marker.
const wholeAlgorithms = new Memo((marker: number) => passageOf(markerAt(marker)[0].markers));
const stepsWithSubsteps = new Memo((marker: number) => {
  const [{ markers }, { doc, step }] = markerAt(marker);
  return passageOf(markers.filter((each) => each.doc === doc && `${each.step}.`.startsWith(`${step}.`)));
});

export class DecoratorTracer extends Tracer {
  /** For each decorator, what it decorates. */
  private readonly elements = new WeakMap<SourceSpan, string>();
  private readonly surveyed = new WeakSet<Node>();
  /** For a list of initializers, the decorator that each came from. */
  private readonly sources = new WeakMap<List, SourceSpan[]>();

  override follows(algorithm: Algorithm): boolean {
    return handlesDecorators(algorithm) || super.follows(algorithm);
  }

  override enter(id: number, args: Record<string, unknown>, self: unknown, isClosure: boolean): TraceFrame | undefined {
    const shown = super.enter(id, args, self, isClosure);
    if (!handlesDecorators(tracedAlgorithms[id])) return shown;
    const { op } = tracedAlgorithms[id];
    const node = spanAmong(args) as Node | undefined;
    if (node !== undefined && !this.surveyed.has(node)) {
      for (const [decorator, element] of decoratedParts(node)) this.elements.set(decorator, element);
      this.surveyed.add(node);
    }
    const frame: TraceFrame = shown ?? { op, depth: HIDDEN, parent: undefined, state: undefined };
    const decorator = EVALUATIONS.includes(op) ? node : undefined;
    frame.state = { variables: args, decorator, progress: undefined } satisfies DraftRun;
    return frame;
  }

  override step(frame: TraceFrame): void {
    const run = runOf(frame);
    if (run?.decorator !== undefined && EVALUATIONS.includes(frame.op)) {
      this.report('evaluation', run.decorator, undefined);
      run.decorator = undefined;
    }
    super.step(frame);
  }

  override bind(frame: TraceFrame, name: string, value: unknown, list?: unknown): void {
    const run = runOf(frame);
    if (run !== undefined) {
      if (isRemembered(name)) run.variables[name] = value;
      if (name === 'decoratorRecord') this.beginApplication(run, value as DecoratorDefinition);
      else if (name === 'supplied' && value instanceof SuppliedFunction) this.beginSupplied(run, value);
      else if (list !== undefined) this.beginInitializer(run, list as List);
    }
    super.bind(frame, name, value);
  }

  protected override close(frame: TraceFrame, completion: ExitEvent['completion'], value: string): void {
    const run = runOf(frame);
    if (run !== undefined) this.endApplication(run);
    super.close(frame, completion, value);
  }

  private beginApplication(run: DraftRun, { declaration, receiver }: DecoratorDefinition): void {
    this.endApplication(run);
    run.decorator = declaration;
    this.report('application', declaration, this.values.show(receiver));
  }

  /** Whatever is new in the lists of initializers came from the decorator that has just run. */
  private endApplication({ decorator, variables }: DraftRun): void {
    if (decorator === undefined) return;
    const { extraInitializers, elementRecord } = variables as {
      extraInitializers?: List;
      elementRecord?: { initializers: List };
    };
    const credit = (list: List | undefined, end: 'push' | 'unshift'): void => {
      if (list === undefined) return;
      const sources = this.sources.get(list) ?? [];
      while (sources.length < list.length) sources[end](decorator);
      this.sources.set(list, sources);
    };
    credit(extraInitializers, 'push');
    credit(
      elementRecord?.initializers,
      agent.semantics['initializer-order'] === 'outermost-first' ? 'unshift' : 'push',
    );
  }

  private beginInitializer(run: DraftRun, list: List): void {
    const { variables } = run;
    const index = run.progress?.get(list) ?? 0;
    const decorator = this.sources.get(list)?.[index];
    if (decorator === undefined) return;
    (run.progress ??= new Map()).set(list, index + 1);
    const isReturned = list === (variables.elementRecord as { initializers: List } | undefined)?.initializers;
    const receiver = variables.receiver ?? variables.O ?? variables.finalClass;
    this.report(isReturned ? 'initializer' : 'extra-initializer', decorator, this.values.show(receiver));
  }

  private beginSupplied({ variables }: DraftRun, { phase, supplier }: SuppliedFunction): void {
    if (supplier !== undefined) this.report(phase, supplier, this.values.show(variables.receiver));
  }

  private report(phase: DecoratorEvent['phase'], decorator: SourceSpan, receiver: string | undefined): void {
    const { loc, source } = tracePlaceOf(decorator);
    if (!isWithinLines(loc, this.filter)) return;
    const [{ op, clause }, { doc, step }] = markerAt(cursor.marker);
    const { steps, errata } = (phase === 'evaluation' ? wholeAlgorithms : stepsWithSubsteps).get(cursor.marker);
    const nonStandard = steps.map(activeVariant).find((variant) => variant !== undefined)?.setting;
    // The decorators of `export default class` are evaluated before any algorithm has been given the class.
    const element = this.elements.get(decorator) ?? 'class';
    this.emit({
      event: 'decorator',
      phase,
      loc,
      source,
      element,
      receiver,
      op,
      doc,
      clause,
      step,
      errata,
      nonStandard,
    });
  }
}
