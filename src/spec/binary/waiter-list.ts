/** The operations on WaiterList Records. */

import {
  agent,
  callResolve,
  currentRealm,
  GetFunctionRealm,
  type PromiseCapability,
  type SharedDataBlock,
  throwRangeError,
  type WaiterRecord,
  type WaiterTable,
} from '../index.ts';

/** A WaiterList Record. The lists of one block share a table, and with it one critical section. */
export interface WaiterList {
  readonly table: WaiterTable;
  readonly byteIndex: number;
}

/** @spec sec-agentsignifier */
export function AgentSignifier(): symbol {
  // 1-2.
  return agent.signifier;
}

/** @spec sec-agentcansuspend */
export function AgentCanSuspend(): boolean {
  // 1-2.
  return agent.canBlock;
}

/** @spec sec-getwaiterlist */
export function GetWaiterList(block: SharedDataBlock, i: number): WaiterList {
  // 1-2.
  return { table: block.waiters, byteIndex: i };
}

/** @spec sec-entercriticalsection */
export function EnterCriticalSection(waiterList: WaiterList): void {
  // 1-4.
  waiterList.table.lock();
}

/** @spec sec-leavecriticalsection */
export function LeaveCriticalSection(waiterList: WaiterList): void {
  // 1-9.
  waiterList.table.unlock();
}

/** @spec sec-addwaiter */
export function AddWaiter(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 1-4.
  if (waiterList.table.append(waiterRecord, waiterList.byteIndex)) return;
  waiterList.table.unlock();
  throwRangeError('too many waiters on one SharedArrayBuffer');
}

/** @spec sec-removewaiter */
export function RemoveWaiter(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 1-4.
  waiterList.table.remove(waiterRecord);
}

/** @spec sec-removewaiters */
export function RemoveWaiters(waiterList: WaiterList, count: number): WaiterRecord[] {
  // 1-4. first come, first served
  const waiters = waiterList.table.first(count, waiterList.byteIndex);
  // 5.
  for (const waiter of waiters) waiterList.table.remove(waiter);
  // 6.
  return waiters;
}

/** @spec sec-suspendthisagent */
export function SuspendThisAgent(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 1-7.
  LeaveCriticalSection(waiterList);
  waiterList.table.sleep(waiterRecord);
  // 8.
  EnterCriticalSection(waiterList);
  // The pinned spec has no step for a blocking waiter that times out. It is treated as an asynchronous one is.
  if (waiterList.table.contains(waiterRecord)) {
    waiterRecord.result = 'timed-out';
    RemoveWaiter(waiterList, waiterRecord);
  }
  // 9.
  waiterList.table.release(waiterRecord);
}

/** @spec sec-notifywaiter */
export function NotifyWaiter(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 1-2.
  if (waiterRecord.promiseCapability === 'blocking') waiterList.table.signal(waiterRecord);
  // 3.
  else if (AgentSignifier() === waiterRecord.agentSignifier) {
    // 3.a.
    const promiseCapability = waiterRecord.promiseCapability as PromiseCapability;
    // 3.b.
    callResolve(promiseCapability, waiterRecord.result);
    waiterList.table.release(waiterRecord);
  } else {
    // 4.
    // 4.a. the other agent enqueues the job when it sees the signal
    waiterList.table.signal(waiterRecord);
  }
  // 5.
}

/** The receiving half of NotifyWaiter, for the asynchronous waiters that other agents have notified. */
export function resolveSignalledWaiters(table: WaiterTable): void {
  table.lock();
  for (const waiter of table.signalled()) {
    table.release(waiter);
    EnqueueResolveInAgentJob(waiter.promiseCapability as PromiseCapability, waiter.result);
  }
  table.unlock();
}

/**
 * Runs in the agent that is to resolve the promise.
 * @spec sec-enqueueresolveinagentjob
 */
function EnqueueResolveInAgentJob(promiseCapability: PromiseCapability, resolution: WaiterRecord['result']): void {
  // 1.
  const resolveJob = (): void => {
    // 1.a-c.
    callResolve(promiseCapability, resolution);
  };
  // 2-3.
  const realmInTargetAgent = GetFunctionRealm(promiseCapability.resolve);
  // 4-5.
  agent.host.enqueueGenericJob(resolveJob, realmInTargetAgent);
}

/** @spec sec-enqueueatomicswaitasynctimeoutjob */
export function EnqueueAtomicsWaitAsyncTimeoutJob(waiterList: WaiterList, waiterRecord: WaiterRecord): void {
  // 1.
  const timeoutJob = (): void => {
    // 1.a.
    EnterCriticalSection(waiterList);
    // 1.b. unless it has been notified
    if (waiterList.table.contains(waiterRecord)) {
      // 1.b.i-iii.
      waiterRecord.result = 'timed-out';
      // 1.b.iv.
      RemoveWaiter(waiterList, waiterRecord);
      // 1.b.v.
      NotifyWaiter(waiterList, waiterRecord);
    }
    // 1.c-d.
    LeaveCriticalSection(waiterList);
  };
  // 2-5.
  waiterRecord.cancelTimeout = agent.host.enqueueTimeoutJob(timeoutJob, currentRealm(), waiterRecord.timeout);
}
