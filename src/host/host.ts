import { InitializeHostDefinedRealm, type Member } from '../builtins/index.ts';
import { extensionsOf } from '../extensions/engine.ts';
import { resolveSemantics } from '../extensions/settings.ts';
import {
  Agent,
  captureStack,
  ExecutionContext,
  type HostHooks,
  type Job,
  type PromiseObject,
  type ReadingSource,
  type Realm,
  type Semantics,
  type StackFrame,
  type Value,
  withAgent,
  withContext,
} from '../spec/index.ts';
import { Facilities } from './choice/facilities.ts';
import type { HostSettings } from './choice/settings.ts';
import { consoleGlobal, ConsoleState } from './globals/console.ts';
import { timerGlobals, TimerTable } from './globals/timers.ts';
import { type Cancel, EventLoop, type Task } from './loop/event-loop.ts';
import { ModuleLoader } from './modules/loader.ts';
import { GuestProcess } from './node/process.ts';

export type Stream = 'stdout' | 'stderr';

export interface HostOptions extends HostSettings {
  /** Receives what the program prints, line ends included. */
  print(stream: Stream, text: string): void;
  /** The streams on which `console` shows values in colour. */
  readonly colors?: Readonly<Partial<Record<Stream, boolean>>>;
  /** Whether a promise that is rejected with no handler ends the run, as in Node. It does by default. */
  readonly unhandledRejections?: 'throw' | 'ignore';
  /** Where to depart from the standard. */
  readonly semantics?: Partial<Semantics>;
  /** Replaces the random numbers and times that the program reads. */
  readonly reading?: HostHooks['reading'];
}

/** Thrown out of `runJobs`. Guest code cannot catch it. */
export class UnhandledRejection {
  constructor(
    readonly reason: Value,
    /** Where the guest was when it rejected the promise. */
    readonly stack: readonly StackFrame[],
  ) {}
}

const HOST_GLOBALS: readonly Member[] = [consoleGlobal, ...timerGlobals];

/** The host of one run: an agent, its realms and its event loop. Hosts share nothing. */
export class Host implements HostHooks {
  readonly agent: Agent;
  readonly loop = new EventLoop(
    () => this.checkRejections(),
    () => this.timers.countUnreferenced(),
  );
  readonly timeOrigin = performance.now();
  readonly console = new ConsoleState();
  readonly modules = new ModuleLoader();
  readonly timers = new TimerTable();
  readonly process = new GuestProcess();
  readonly facilities: Facilities;
  ignoresRejections: boolean;
  /** What `close` has to do. */
  readonly cleanups: (() => void)[] = [];
  private readonly rejections = new Map<PromiseObject, readonly StackFrame[]>();
  private firstRealm: Realm | undefined = undefined;

  constructor(readonly options: HostOptions) {
    const semantics = resolveSemantics(options.semantics);
    this.agent = new Agent(this, semantics, extensionsOf(semantics));
    this.facilities = new Facilities(options.host);
    this.ignoresRejections = options.unhandledRejections === 'ignore';
  }

  /** Stops what the run has started beside its own thread. */
  close(): void {
    for (const cleanup of this.cleanups.splice(0)) cleanup();
  }

  /** A realm with `console`, the timers and any further globals. */
  createRealm(globals: readonly Member[] = []): Realm {
    const realm = withAgent(this.agent, () => InitializeHostDefinedRealm([...HOST_GLOBALS, ...globals]));
    withAgent(this.agent, () => this.agent.extensions.prepareRealm?.(realm));
    this.firstRealm ??= realm;
    return realm;
  }

  /** Runs `action` in this host's agent, with that realm as the current one. */
  enter<Result>(realm: Realm, action: () => Result): Result {
    return withAgent(this.agent, () => withContext(new ExecutionContext(null, realm, null), action));
  }

  /**
   * Runs jobs and timers until none is left, or until `finished` says so. Throws the ThrowCompletion of a job that
   * fails, or an UnhandledRejection.
   */
  runJobs(finished?: () => boolean): void {
    this.clearKeptObjects();
    withAgent(this.agent, () => this.loop.run(finished));
  }

  /** The job as a task of the event loop. */
  task(job: Job, realm: Realm | null): Task {
    const context = new ExecutionContext(null, (realm ?? this.firstRealm) as Realm, null);
    return () => {
      withContext(context, job);
      this.clearKeptObjects();
    };
  }

  /** @covers sec-hostenqueuepromisejob */
  enqueuePromiseJob(job: Job, realm: Realm | null): void {
    this.loop.enqueueMicrotask(this.task(job, realm));
  }

  /** @covers sec-hostenqueuegenericjob */
  enqueueGenericJob(job: Job, realm: Realm): void {
    this.loop.setImmediate(this.task(job, realm));
  }

  /** @covers sec-hostenqueuetimeoutjob */
  enqueueTimeoutJob(job: Job, realm: Realm, milliseconds: number): Cancel {
    return this.loop.setTimer(this.task(job, realm), milliseconds);
  }

  /** @covers sec-host-promise-rejection-tracker */
  promiseRejectionTracker(promise: PromiseObject, operation: 'reject' | 'handle'): void {
    if (this.ignoresRejections) return;
    if (operation === 'reject') this.rejections.set(promise, captureStack());
    else this.rejections.delete(promise);
  }

  reading(source: ReadingSource, fresh: number): number {
    return this.options.reading?.(source, fresh) ?? fresh;
  }

  /** @covers sec-clear-kept-objects */
  private clearKeptObjects(): void {
    if (this.agent.keptAlive.size > 0) this.agent.keptAlive.clear();
  }

  private checkRejections(): boolean {
    for (const [promise, stack] of this.rejections) {
      this.rejections.delete(promise);
      const reason = promise.promiseResult;
      if (this.process.emit('unhandledRejection', reason, promise)) return true;
      if (this.process.emit('uncaughtException', reason, 'unhandledRejection')) return true;
      throw new UnhandledRejection(reason, stack);
    }
    return false;
  }
}
