/** For each evaluation of a class, what happened to it and its instances, in order. It is read off the rows. */

import type { PageAlgorithm, PageFile, PagePlace } from '../../page-data.ts';
import { type Binding, type Call, childrenOf, type Decoration, type Result, type Row, type Step } from './rows.ts';

export type PhaseKind = 'evaluation' | 'decoration' | 'static' | 'instance';

export interface Moment {
  row: Row;
  readonly verb: string;
  readonly text: string;
}

/** Consecutive moments of one kind. */
export interface Phase {
  readonly kind: PhaseKind;
  readonly activity: Activity;
  readonly moments: Moment[];
}

export interface Timeline {
  name: string;
  readonly place: PagePlace | undefined;
  readonly phases: Phase[];
}

/** The definition of a class, or its part in making one instance. */
export interface Activity {
  readonly timeline: Timeline;
  readonly isDefinition: boolean;
  /** The outermost algorithm of it. */
  readonly call: Call;
  /** Whether ClassDefinitionEvaluation, or InitializeInstanceElements, has begun. */
  hasBegun: boolean;
  instance: string | undefined;
}

export interface Timelines {
  readonly all: readonly Timeline[];
  /** The innermost activity that a row is part of. */
  activityOf(row: Row): Activity | undefined;
}

export const DECORATOR_VERBS: Record<Decoration['phase'], string> = {
  evaluation: 'evaluate',
  application: 'apply',
  initializer: 'initializer',
  'extra-initializer': 'extra initializer',
  finisher: 'finisher',
};

/** What ECMA-262 and the draft call the class, and the element that is being evaluated. */
const CLASS_VARIABLES = ['ctorFunc', 'F'];
const ELEMENT_VARIABLES = ['classElement', 'e'];
/** The step of a function's [[Construct]] that evaluates its body. */
const CONSTRUCTOR_BODY_STEP = '7-8';

/** The word before an object's number may change. */
const identityOf = (shown: string | undefined): string | undefined => shown?.match(/@\d+$/)?.[0];
const classIn = (values: readonly Binding[]): string | undefined =>
  values.find(([name]) => CLASS_VARIABLES.includes(name))?.[1];

export function isDefaultConstructor({ op, closure }: PageAlgorithm): boolean {
  return op === 'ClassDefinitionEvaluation' && closure === true;
}

function evaluatesDefinition({ algorithm: { op, closure } }: Call): boolean {
  return op === 'ClassDefinitionEvaluation' && !closure;
}

/** A dialect has ClassDefinitionEvaluation make only a bare class, and does the rest in an operation of its own. */
function finishesClass(call: Call): boolean {
  return (
    call.algorithm.op.endsWith('ClassEvaluation') ||
    (evaluatesDefinition(call) && call.parent?.algorithm.op !== 'CreateBareClass')
  );
}

function definesClass(call: Call): boolean {
  return (
    evaluatesDefinition(call) ||
    finishesClass(call) ||
    /^Class(Declaration|Expression)\b/.test(call.algorithm.production ?? '')
  );
}

/** Of a field's record or a private element, as it is shown. */
function keyIn(record: string | undefined): string {
  return record?.match(/\b(?:key|name): ("(?:\\.|[^"\\])*"|[^,]*[^,} ])/)?.[1] ?? '';
}

class TimelineBuilder {
  readonly all: Timeline[] = [];
  readonly activities = new Map<Call | undefined, Activity>();
  private readonly byIdentity = new Map<string | undefined, Timeline>();
  /** Decorators before `export` are evaluated before any algorithm has been given their class. */
  private early: Moment[] = [];

  constructor(private readonly rows: readonly Row[]) {}

  take(row: Row): void {
    if (row.kind === 'call') return this.call(row);
    const activity = this.activities.get(row.parent);
    if (row.kind === 'decorator') return this.decorator(row, activity);
    if (activity === undefined) return;
    if (row.kind === 'step') this.step(row, activity);
    else if (row.kind === 'result' && row.parent !== undefined) this.result(row, row.parent, activity);
  }

  /** Only the outermost algorithm sees every exception, but that of a declaration does not return the class. */
  private result(row: Result, call: Call, activity: Activity): void {
    const isThrow = row.completion === 'throw';
    const isOutermost = call.algorithm === activity.call.algorithm && call.place === activity.call.place;
    const isEnd = isThrow || !activity.isDefinition ? isOutermost : finishesClass(call);
    if (!isEnd) return;
    if (!isThrow && !activity.isDefinition) activity.instance ??= row.value;
    const kind = activity.timeline.phases.findLast((phase) => phase.activity === activity)?.kind;
    this.add(activity, kind ?? this.initialization(activity), {
      row,
      verb: isThrow ? 'throw' : 'done',
      text: row.value,
    });
  }

  private initialization({ isDefinition }: Activity): PhaseKind {
    return isDefinition ? 'static' : 'instance';
  }

  private add(activity: Activity, kind: PhaseKind, moment: Moment): void {
    const { phases } = activity.timeline;
    const last = phases.at(-1);
    if (last?.kind === kind && last.activity === activity) last.moments.push(moment);
    else phases.push({ kind, activity, moments: [moment] });
  }

  private newTimeline(name: string, place: PagePlace | undefined): Timeline {
    const timeline = { name, place, phases: [] };
    this.all.push(timeline);
    return timeline;
  }

  private call(call: Call): void {
    const outer = this.activities.get(call.earlier ?? call.parent);
    const activity =
      call.opening === 'enter' ? (this.definition(call, outer) ?? this.construction(call, outer)) : outer;
    if (activity === undefined) return;
    this.activities.set(call, activity);
    if (call.opening === 'enter') this.describe(call, activity);
  }

  private definition(call: Call, outer: Activity | undefined): Activity | undefined {
    if (!definesClass(call)) return undefined;
    let activity = outer;
    if (!activity?.isDefinition || activity.hasBegun || activity.call.place !== call.place) {
      activity = {
        timeline: this.newTimeline('anonymous class', call.place),
        isDefinition: true,
        call,
        hasBegun: false,
        instance: undefined,
      };
      for (const moment of this.early.splice(0)) this.add(activity, 'evaluation', moment);
    }
    const name = call.args.find(([parameter]) => parameter === 'className')?.[1].replace(/^"|"$/g, '');
    if (name) activity.timeline.name = `class ${name}`;
    if (evaluatesDefinition(call)) {
      activity.hasBegun = true;
      this.add(activity, 'evaluation', { row: call, verb: 'begin', text: activity.timeline.name });
    }
    return activity;
  }

  private construction(call: Call, outer: Activity | undefined): Activity | undefined {
    const { op } = call.algorithm;
    const begin = (timeline: Timeline): Activity => ({
      timeline,
      isDefinition: false,
      call,
      hasBegun: false,
      instance: undefined,
    });
    if (op === 'InitializeInstanceElements') {
      const [instance, ctor] = call.args.map(([, value]) => value);
      const timeline = this.timelineOf(ctor, call.place);
      if (timeline === undefined) return undefined;
      const isItsOwn = outer?.timeline === timeline && !outer.isDefinition && !outer.hasBegun;
      return Object.assign(isItsOwn ? outer : begin(timeline), { hasBegun: true, instance });
    }
    const isDefault = isDefaultConstructor(call.algorithm);
    if (op !== '[[Construct]]' && !isDefault) return outer;
    const timeline = this.byIdentity.get(identityOf(isDefault ? this.activeClass(call) : call.subject));
    if (timeline === undefined) return undefined;
    // A default constructor is a built-in function, whose [[Construct]] may be traced too.
    if (isDefault && outer?.timeline === timeline && outer.call.algorithm.op === '[[Construct]]' && !outer.hasBegun)
      return outer;
    const activity = begin(timeline);
    this.add(activity, 'instance', { row: call, verb: 'construct', text: call.place?.source ?? '' });
    return activity;
  }

  /** The filter may have hidden the definition of the class. */
  private timelineOf(ctor: string, place: PagePlace | undefined): Timeline | undefined {
    const identity = identityOf(ctor);
    if (!this.byIdentity.has(identity) && ctor.startsWith('class')) {
      this.byIdentity.set(identity, this.newTimeline(ctor.replace(/@\d+$/, ''), place));
    }
    return this.byIdentity.get(identity);
  }

  private activeClass(defaultConstructor: Call): string | undefined {
    return classIn(
      [...childrenOf(this.rows, defaultConstructor)].flatMap((row) => (row.kind === 'step' ? row.values : [])),
    );
  }

  private describe(call: Call, activity: Activity): void {
    const { op, production } = call.algorithm;
    const add = (verb: string, text: string): void =>
      this.add(activity, this.initialization(activity), { row: call, verb, text });
    const record = call.args[1]?.[1];
    if (op === 'DefineField' || op === 'InitializeFieldOrAccessor') {
      add(record.startsWith('{ kind: "accessor"') ? 'accessor' : 'field', keyIn(record));
    } else if (op === 'DefineDescribedField') add('field', record);
    else if (op === 'PrivateMethodOrAccessorAdd') add('private method', keyIn(record));
    else if (op === 'EvaluateClassStaticBlockBody') add('run', call.place?.source ?? 'static block');
    else if (production?.startsWith('SuperCall')) add('call', call.place?.source ?? 'super()');
    else {
      // An element's own algorithm has its place in the source, which the step that named it lacks.
      const moment = activity.timeline.phases.at(-1)?.moments.at(-1);
      if (moment?.row.kind === 'step' && moment.text === call.place?.source) moment.row = call;
    }
  }

  private step(row: Step, activity: Activity): void {
    const { op, closure } = (row.parent as Call).algorithm;
    if (
      op === '[[Construct]]' &&
      row.parent === activity.call &&
      row.step.number === CONSTRUCTOR_BODY_STEP &&
      !row.isSequel
    ) {
      this.add(activity, 'instance', { row, verb: 'run', text: 'constructor body' });
    }
    if (op !== 'ClassDefinitionEvaluation' || closure) return;
    const identity = identityOf(classIn(row.values));
    if (identity !== undefined) this.byIdentity.set(identity, activity.timeline);
    for (const [name, value] of row.values) {
      if (name === 'superclass') this.add(activity, 'evaluation', { row, verb: 'extends', text: value });
      // A decorated element is known by its decorators.
      if (ELEMENT_VARIABLES.includes(name) && /^`[^@]/.test(value)) {
        this.add(activity, 'evaluation', { row, verb: 'element', text: value.slice(1, -1) });
      }
    }
  }

  private decorator(row: Decoration, activity: Activity | undefined): void {
    const { phase, element } = row;
    const moment = { row, verb: DECORATOR_VERBS[phase], text: row.place?.source ?? '' };
    if (activity === undefined) {
      if (phase === 'evaluation' && /^class\b/.test(element)) this.early.push(moment);
    } else if (phase === 'evaluation') this.add(activity, 'evaluation', moment);
    else this.add(activity, phase === 'application' ? 'decoration' : this.initialization(activity), moment);
  }
}

/** The user's classes come before those of packages. */
export function buildTimelines(rows: readonly Row[], files: readonly PageFile[] = []): Timelines {
  const rank = ({ place }: Timeline): number => Number(files[place?.file ?? 0]?.isPackage === true);
  const builder = new TimelineBuilder(rows);
  for (const row of rows) builder.take(row);
  return {
    all: builder.all.filter(({ phases }) => phases.length > 0).sort((first, second) => rank(first) - rank(second)),
    activityOf: (row) =>
      builder.activities.get(row.kind === 'call' ? row : (row.kind === 'told' && row.call) || row.parent),
  };
}
