/** A started agent's side of `$262.agent`. */

import { type Member, method } from '../../../builtins/index.ts';
import { ScriptEvaluation, ScriptRecord } from '../../../evaluator/index.ts';
import { ParseError, parseScript } from '../../../parser/index.ts';
import { Call, requireCallable, ThrowCompletion, ToString, type Value } from '../../../spec/index.ts';
import { SourceFile } from '../../../trace/index.ts';
import { Host } from '../../../host/host.ts';
import { showThrown } from '../../../host/inspect/inspect.ts';
import { createTest262Realm } from '../host-globals.ts';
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
} from './protocol.ts';
import { SharedBlocks } from './shared-buffers.ts';

class LinkToTest {
  private readonly blocks = new SharedBlocks();

  constructor(private readonly order: AgentOrder) {}

  get isLeaving(): boolean {
    return this.order.agentCells[AgentCell.phase] === AgentPhase.leaving;
  }

  /** The properties of `$262.agent`. */
  members(): Member[] {
    return [
      method('receiveBroadcast', 1, ([callback]) => void this.receiveBroadcast(callback)),
      method('report', 1, ([message]) => void this.report(ToString(message))),
      method('leaving', 0, () => void this.enter(AgentPhase.leaving)),
      ...CLOCK_MEMBERS,
    ];
  }

  enter(phase: number): void {
    Atomics.store(this.order.agentCells, AgentCell.phase, phase);
    announce(this.order.groupCells, GroupCell.events);
  }

  send(message: AgentMessage): void {
    this.order.port.postMessage(message);
    announce(this.order.groupCells, GroupCell.events);
  }

  private report(report: string): void {
    this.send({ sequence: Atomics.add(this.order.groupCells, GroupCell.reports, 1), report });
  }

  private receiveBroadcast(callback: Value): void {
    requireCallable(callback, 'the receiver of a broadcast');
    const { port, agentCells, groupCells } = this.order;
    let received;
    while ((received = receive(port)) === undefined) {
      Atomics.wait(agentCells, AgentCell.broadcastsSent, agentCells[AgentCell.broadcastsTaken]);
    }
    const { buffer, payload } = received.message as Broadcast;
    Atomics.add(agentCells, AgentCell.broadcastsTaken, 1);
    announce(groupCells, GroupCell.events);
    Call(callback, undefined, [this.blocks.unpack(buffer), payload]);
  }
}

function describeFailure(caught: unknown): string {
  if (caught instanceof ParseError) return `SyntaxError: ${caught.message}`;
  return caught instanceof ThrowCompletion ? showThrown(caught.value) : `internal fault: ${String(caught)}`;
}

/** Runs the script of `$262.agent.start` on this thread, until it leaves or has nothing more to do. */
export function runTest262Agent(order: AgentOrder): void {
  const link = new LinkToTest(order);
  const host = new Host({ print: () => {}, unhandledRejections: 'ignore' });
  const realm = createTest262Realm(host, () => link.members());
  link.enter(AgentPhase.running);
  host.enter(realm, () => {
    try {
      ScriptEvaluation(new ScriptRecord(realm, parseScript(new SourceFile('<agent>', order.source))));
      host.runJobs(() => link.isLeaving);
    } catch (caught) {
      link.send({ failure: describeFailure(caught) });
    }
  });
  link.enter(AgentPhase.finished);
}
