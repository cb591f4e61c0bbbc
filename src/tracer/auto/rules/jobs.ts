/** Jobs: what queues each, what it is for, and when it runs. They are numbered in the order in which they are queued. */

import {
  type JobCallback,
  type ObjectValue,
  PromiseObject,
  type PromiseReaction,
  RealmFunction,
  type ResolvingFunctions,
} from '../../../spec/index.ts';
import { cursor, NO_MARKER, type SourceSpan } from '../../../trace/index.ts';
import { markerAt } from '../../origins.ts';
import { runningPosition } from '../../places.ts';
import type { Attention, Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';
import { linkOf } from './calls.ts';

/** Where a reaction was added and, if by an `await`, in which function. */
interface Waiter {
  readonly span: SourceSpan | undefined;
  readonly awaiter: string | undefined;
  /** The built-in function that added it. */
  readonly builtin: unknown;
}

interface Purpose {
  readonly span: SourceSpan | undefined;
  /** The first of the job's own steps. The host's jobs have none. */
  readonly marker: number;
  /** What it hands to a function of the program. */
  readonly value?: unknown;
  /** It follows "to". */
  readonly text: () => string;
}

export interface QueuedJob {
  /** The host's own jobs, which start a module, have none. */
  readonly number: number | undefined;
  /** Unknown for one that was queued while the trace was not watching. */
  readonly purpose: Purpose | undefined;
}

const sourceOf = (func: unknown): SourceSpan | undefined =>
  func instanceof RealmFunction ? func.sourceText : undefined;

const isPromiseStep = (marker: number): boolean =>
  marker !== NO_MARKER && markerAt(marker)[0].file.startsWith('src/spec/promises/');

export class JobTeller {
  private count = 0;
  private readonly waiters = new WeakMap<object, Waiter>();
  /** For each resolving function, its promise. */
  private readonly promises = new WeakMap<ObjectValue, PromiseObject>();
  /** The algorithm that made a job last. */
  private maker: Frame | undefined = undefined;

  /** That of the running job, for what it does where no code is running. */
  private running: Purpose | undefined = undefined;

  constructor(private readonly narrator: Narrator) {}

  rules(): Rules {
    const { narrator } = this;
    const { show } = narrator.preview;
    const maker: Rule = { exit: (frame) => void (frame.result !== undefined && (this.maker = frame)) };
    return {
      NewPromiseReactionJob: maker,
      NewPromiseResolveThenableJob: maker,
      'sec-createresolvingfunctions': {
        exit: ({ result, args: [promise] }) => {
          if (result === undefined) return;
          const { resolve, reject } = result as ResolvingFunctions;
          this.promises.set(resolve, promise as PromiseObject).set(reject, promise as PromiseObject);
        },
      },
      PerformPromiseThen: {
        bind: (frame, name, reaction) => {
          if (!name.endsWith('Reaction')) return;
          const span = runningPosition() ?? this.running?.span;
          const func = frame.context?.func;
          const awaiter = func ? narrator.preview.nameOf(func) || 'the async function' : 'the module';
          this.waiters.set(reaction as object, {
            span: span && linkOf(span),
            awaiter: frame.parent?.op === 'Await' ? awaiter : undefined,
            builtin: frame.builtin?.heading && frame.builtin.self,
          });
        },
        exit(frame) {
          const promise = frame.args[0] as PromiseObject;
          if (frame.parent?.op !== 'Await' || promise.promiseState !== 'pending') return;
          const text = (): string => `waits for ${show(promise)}, which is pending`;
          narrator.say(frame, { kind: 'suspend', span: frame.position, marker: frame.calledAt, text });
        },
      },
      RejectPromise: {
        enter: (frame) => void (frame.state = (frame.args[0] as PromiseObject).promiseIsHandled),
        exit(frame) {
          const text = (): string =>
            `rejects ${show(frame.args[0])} with ${show(frame.args[1])}; it has no handler yet`;
          if (!frame.state)
            narrator.insist(frame, { kind: 'throw', span: frame.position, marker: frame.calledAt, text });
        },
      },
    };
  }

  /** `top` is the innermost algorithm that is being watched. */
  queue(job: () => void, top: Frame | undefined, attention: Attention): QueuedJob {
    const { maker } = this;
    this.maker = undefined;
    if (top === undefined) return { number: undefined, purpose: undefined };
    if (attention === 'none' || (attention === 'entries' && top.heading?.kind !== 'call'))
      return { number: ++this.count, purpose: undefined };
    const isMade = (maker?.result as { job: unknown } | undefined)?.job === job;
    const purpose = isMade ? this.purposeOf(maker as Frame) : this.hostPurpose(top);
    if (purpose === undefined) return { number: undefined, purpose };
    const number = ++this.count;
    const position = attention === 'all' ? runningPosition() : top.heading?.span;
    const text = (): string =>
      `${isMade ? this.causeOf(maker as Frame) : ''}queues job ${number}, to ${purpose.text()}`;
    const marker = isMade || isPromiseStep(cursor.marker) ? cursor.marker : NO_MARKER;
    if (attention === 'entries') this.narrator.open(top);
    this.narrator.insist(top, {
      kind: 'queue',
      span: position ? linkOf(position) : purpose.span,
      marker,
      job: number,
      text,
    });
    return { number, purpose };
  }

  begin(frame: Frame, { number, purpose }: QueuedJob): void {
    const { narrator } = this;
    if (number === undefined) return;
    const { span, marker = NO_MARKER } = purpose ?? {};
    frame.isQuiet = false;
    if (purpose !== undefined) narrator.countRun(frame, span, marker);
    const detail = (): string => {
      if (purpose === undefined) return '';
      if (narrator.isOutline) return `, to ${purpose.text()}`;
      return purpose.value === undefined ? '' : `, with ${narrator.preview.show(purpose.value)}`;
    };
    this.running = purpose;
    const text = (): string => `job ${number} runs${detail()}`;
    narrator.head(frame, { kind: 'job', span, marker, job: number, text });
    if ((purpose !== undefined || narrator.isOutline) && !frame.isRepeat) narrator.open(frame);
  }

  end(frame: Frame): void {
    this.narrator.release();
    if (frame.heading !== undefined && !frame.isOpen && frame.attention !== 'entries') this.narrator.omit(frame, 'job');
  }

  private causeOf({ parent, op, args }: Frame): string {
    const { show } = this.narrator.preview;
    if (op === 'NewPromiseResolveThenableJob')
      return `${show(args[0])} is resolved with a ${args[1] instanceof PromiseObject ? 'promise' : 'thenable'}, which `;
    const isSettling = parent?.op === 'TriggerPromiseReactions';
    const promise = (isSettling ? parent.parent : parent)?.args[0] as PromiseObject;
    return `${show(promise)} is ${isSettling ? 'now' : 'already'} ${promise.promiseState}, which `;
  }

  private purposeOf({ op, args, firstMarker: marker, position }: Frame): Purpose | undefined {
    const { show } = this.narrator.preview;
    if (op === 'NewPromiseResolveThenableJob') {
      const span = position ?? sourceOf((args[2] as JobCallback).callback);
      return { span, marker, text: () => `call the then method of ${show(args[1])}` };
    }
    const [reaction, value] = args as [PromiseReaction, unknown];
    const waiter = this.waiters.get(reaction);
    const { span, awaiter, builtin } = waiter ?? {};
    const handler = reaction.handler?.callback;
    // The host's own reaction to a module. After a lapse, it may be the program's as well.
    if (waiter === undefined && reaction.capability === undefined && this.narrator.lapses === 0) return undefined;
    const follower = handler ? this.promises.get(handler) : reaction.capability?.promise;
    const text = (): string => {
      if (awaiter) return `resume ${awaiter}${reaction.type === 'reject' ? ' with an exception' : ''}`;
      if (follower) return `pass ${reaction.type === 'reject' ? 'the rejection' : 'its value'} on to ${show(follower)}`;
      const { nameOf } = this.narrator.preview;
      if (sourceOf(handler) === undefined && nameOf(handler) === '')
        return `go on with ${builtin ? `${nameOf(builtin)}()` : 'a built-in function'}`;
      return `call ${show(handler)}`;
    };
    return { span: sourceOf(handler) ?? span, marker, value: follower ? undefined : value, text };
  }

  /** Of a timer and its kind, or of what a package queues. A function that the call was given first is the one to run. */
  private hostPurpose(top: Frame): Purpose {
    const { show, nameOf } = this.narrator.preview;
    // An interval queues itself again.
    if (top.op === 'job' && this.running !== undefined) return this.running;
    const call = top.builtin ?? top;
    const [callback] = (Array.isArray(call.args[1]) ? call.args[1] : []) as unknown[];
    const span = sourceOf(callback);
    if (!(callback instanceof RealmFunction) || isPromiseStep(cursor.marker))
      return {
        span: call.heading?.span,
        marker: NO_MARKER,
        text: () => `go on with ${nameOf(call.self) || 'its work'}`,
      };
    const when = nameOf(call.self).startsWith('set') ? ', after all promise jobs' : '';
    return { span, marker: NO_MARKER, text: () => `call ${show(callback)}${when}` };
  }
}
