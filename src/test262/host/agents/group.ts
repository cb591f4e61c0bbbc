/** The main agent's side of `$262.agent`. It never returns to Node's event loop, so all its waiting is blocking. */

import type { MessagePort, Worker } from 'node:worker_threads';
import { type Member, method } from '../../../builtins/index.ts';
import {
  ArrayBufferObject,
  assert,
  IsSharedArrayBuffer,
  throwError,
  throwTypeError,
  ToInt32,
  ToString,
  type Value,
} from '../../../spec/index.ts';
import { CLOCK_MEMBERS } from './clock.ts';
import {
  AgentCell,
  type AgentMessage,
  type AgentOrder,
  AgentPhase,
  announce,
  type Broadcast,
  GroupCell,
  receive,
  sharedCells,
  workerThreads,
} from './protocol.ts';
import { SharedBlocks } from './shared-buffers.ts';

const STACK_MB = 256;
const START_LIMIT_MS = 60_000;
/** How long a report is waited for. test262's harness sleeps a whole second whenever it finds none. */
const REPORT_PATIENCE_MS = 300;
/** How long an agent has to finish after its test, and so keep its thread for the next. */
const FINISH_PATIENCE_MS = 50;

/** Threads whose agents have finished. Loading the engine takes far longer than most agents run. */
const idleThreads: Worker[] = [];

function startThread(): Worker {
  // Both paths are as seen from `dist/`, where this code is part of an engine's bundle.
  const thread = new (workerThreads().Worker)(new URL('./agent.worker.js', import.meta.url), {
    workerData: import.meta.url,
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  thread.unref();
  return thread;
}

interface StartedAgent {
  readonly thread: Worker;
  readonly port: MessagePort;
  readonly cells: Int32Array;
}

const phaseOf = ({ cells }: StartedAgent): number => Atomics.load(cells, AgentCell.phase);

/** The agents that one test has started. */
export class AgentGroup {
  private readonly agents: StartedAgent[] = [];
  private readonly blocks = new SharedBlocks();
  private readonly cells = sharedCells(GroupCell);
  private readonly reports = new Map<number, string>();
  private reportsRead = 0;

  /** The properties of `$262.agent`. */
  members(): Member[] {
    return [
      method('start', 1, ([source]) => void this.start(ToString(source))),
      method('broadcast', 2, ([buffer, payload]) => void this.broadcast(buffer, payload)),
      method('getReport', 0, () => this.getReport()),
      ...CLOCK_MEMBERS,
    ];
  }

  /** Stops the agents that are still running. */
  close(): void {
    this.waitUntil(() => this.agents.every((each) => phaseOf(each) === AgentPhase.finished), FINISH_PATIENCE_MS);
    for (const started of this.agents.splice(0)) {
      started.port.close();
      if (phaseOf(started) === AgentPhase.finished) idleThreads.push(started.thread);
      else void started.thread.terminate();
    }
  }

  private start(source: string): void {
    const { port1, port2 } = new MessageChannel();
    const started = { thread: idleThreads.pop() ?? startThread(), port: port1, cells: sharedCells(AgentCell) };
    const order: AgentOrder = { source, port: port2, groupCells: this.cells, agentCells: started.cells };
    this.agents.push(started);
    started.thread.postMessage(order, [port2]);
    const isRunning = this.waitUntil(() => phaseOf(started) !== AgentPhase.starting, START_LIMIT_MS);
    assert(isRunning, "an agent's thread did not start");
  }

  private broadcast(buffer: Value, payload: Value): void {
    if (!(buffer instanceof ArrayBufferObject) || !IsSharedArrayBuffer(buffer)) {
      throwTypeError('only a SharedArrayBuffer can be broadcast');
    }
    const message: Broadcast = {
      payload: typeof payload === 'bigint' ? payload : ToInt32(payload),
      buffer: this.blocks.pack(buffer),
    };
    for (const { port, cells } of this.agents) {
      port.postMessage(message);
      announce(cells, AgentCell.broadcastsSent);
    }
    const hasTaken = (started: StartedAgent): boolean =>
      phaseOf(started) !== AgentPhase.running ||
      Atomics.load(started.cells, AgentCell.broadcastsTaken) === started.cells[AgentCell.broadcastsSent];
    this.waitUntil(() => this.agents.every(hasTaken), Infinity);
    this.collectMessages();
  }

  private getReport(): string | null {
    this.waitUntil(() => {
      const noneIsRunning = this.agents.every((each) => phaseOf(each) !== AgentPhase.running);
      this.collectMessages();
      return noneIsRunning || this.reports.has(this.reportsRead);
    }, REPORT_PATIENCE_MS);
    const report = this.reports.get(this.reportsRead);
    if (report === undefined) return null;
    this.reports.delete(this.reportsRead++);
    return report;
  }

  /** An agent's failure becomes the test's, which would otherwise wait for it until its time ran out. */
  private collectMessages(): void {
    for (const { port } of this.agents) {
      for (let received = receive(port); received; received = receive(port)) {
        const message = received.message as AgentMessage;
        if ('failure' in message) throwError('Error', `an agent failed: ${message.failure}`);
        this.reports.set(message.sequence, message.report);
      }
    }
  }

  /** False if the time ran out first. */
  private waitUntil(condition: () => boolean, milliseconds: number): boolean {
    const deadline = performance.now() + milliseconds;
    for (;;) {
      const events = Atomics.load(this.cells, GroupCell.events);
      if (condition()) return true;
      if (Atomics.wait(this.cells, GroupCell.events, events, deadline - performance.now()) === 'timed-out')
        return false;
    }
  }
}
