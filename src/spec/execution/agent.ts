import {
  BindingLayout,
  ExecutionContext,
  type Extensions,
  HostSet,
  type Job,
  type Latitude,
  type ObjectValue,
  type PromiseObject,
  type Realm,
  type Semantics,
  STANDARD_SEMANTICS,
} from '../index.ts';

/** Where a number comes from that differs from run to run. */
export type ReadingSource = 'random' | 'date' | 'timer';

/** What the spec leaves to the host. */
export interface HostHooks {
  /** HostEnqueuePromiseJob. */
  enqueuePromiseJob(job: Job, realm: Realm | null): void;
  /** HostEnqueueGenericJob. */
  enqueueGenericJob(job: Job, realm: Realm): void;
  /** HostEnqueueTimeoutJob. The result withdraws the job. */
  enqueueTimeoutJob(job: Job, realm: Realm, milliseconds: number): () => void;
  /** HostPromiseRejectionTracker. */
  promiseRejectionTracker(promise: PromiseObject, operation: 'reject' | 'handle'): void;
  /** What the program is told, given a fresh random number or time. */
  reading(source: ReadingSource, fresh: number): number;
  /** HostEnsureCanAddPrivateElement, which only a web browser has. */
  ensureCanAddPrivateElement?(obj: ObjectValue): void;
  /** Hears the message of each error that the engine raises, which the specification leaves to it. */
  noteErrorMessage?(message: string): void;
  readonly latitude?: Latitude;
}

/** An agent, with its Agent Record. All the state of a run hangs from it. */
export class Agent {
  /** The top of the execution context stack. Between jobs it is a context of no realm. */
  running = new ExecutionContext(null, undefined as never, null);
  readonly signifier = Symbol('agent');
  canBlock = true;
  moduleAsyncEvaluationCount = 0;
  readonly keptAlive = new HostSet<ObjectValue | symbol>();
  /** The GlobalSymbolRegistry, by key. */
  readonly globalSymbolRegistry = new Map<string, symbol>();
  /** The root from which the layouts of declarative environments grow. */
  readonly emptyLayout = new BindingLayout();

  constructor(
    readonly host: HostHooks,
    readonly semantics: Semantics = STANDARD_SEMANTICS,
    readonly extensions: Extensions = {},
  ) {}
}

/** The surrounding agent. */
export let agent: Agent;

/** Runs `action` with that agent as the surrounding one. */
export function withAgent<Result>(surrounding: Agent, action: () => Result): Result {
  const previous = agent;
  agent = surrounding;
  try {
    return action();
  } finally {
    agent = previous;
  }
}
