/** What passes between a test's main agent and the agents that it starts, each on a thread of its own. */

import type * as Threads from 'node:worker_threads';

/** The cells that a test shares with all its agents. */
export const GroupCell = {
  /** Counts everything that the main agent may be waiting for. */
  events: 0,
  /** Numbers the reports, so that they are read in the order in which they were made. */
  reports: 1,
} as const;

/** The cells that it shares with one. */
export const AgentCell = { phase: 0, broadcastsSent: 1, broadcastsTaken: 2 } as const;
export const AgentPhase = { starting: 0, running: 1, leaving: 2, finished: 3 } as const;

export interface AgentOrder {
  readonly source: string;
  readonly port: Threads.MessagePort;
  readonly groupCells: Int32Array;
  readonly agentCells: Int32Array;
}

/** A SharedArrayBuffer on its way to another thread. */
export interface BufferParcel {
  /** The same each time that one block is sent. */
  readonly blockId: number;
  readonly memory: ArrayBufferLike;
  readonly waiters: SharedArrayBuffer;
  readonly byteLength: number;
  readonly maxByteLength: number | undefined;
  readonly lengthMemory: ArrayBufferLike | undefined;
}

export interface Broadcast {
  readonly buffer: BufferParcel;
  readonly payload: number | bigint;
}

export type AgentMessage = { readonly sequence: number; readonly report: string } | { readonly failure: string };

export function sharedCells(names: object): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Object.keys(names).length * Int32Array.BYTES_PER_ELEMENT));
}

/** Counts up a cell, and wakes whoever waits on it. */
export function announce(cells: Int32Array, index: number): void {
  Atomics.add(cells, index, 1);
  Atomics.notify(cells, index);
}

/** Loaded on first use, since every engine holds this code and few runs need it. */
export function workerThreads(): typeof Threads {
  return process.getBuiltinModule('node:worker_threads');
}

export function receive(port: Threads.MessagePort): ReturnType<typeof Threads.receiveMessageOnPort> {
  return workerThreads().receiveMessageOnPort(port);
}
