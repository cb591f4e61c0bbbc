/** Hands SharedArrayBuffers from one agent to another. */

import {
  ArrayBufferObject,
  intrinsic,
  resolveSignalledWaiters,
  SharedDataBlock,
  WaiterTable,
} from '../../../spec/index.ts';
import { currentHost } from '../../../host/current-host.ts';
import type { Cancel } from '../../../host/loop/event-loop.ts';
import type { BufferParcel } from './protocol.ts';

/** Another thread can now notify this agent's waiters, so its event loop polls for as long as it has any. */
function watchWaiters(table: WaiterTable): void {
  const { loop } = currentHost();
  let stopPolling: Cancel | undefined;
  const poll = (): void => {
    resolveSignalledWaiters(table);
    if (table.own.size > 0) return;
    stopPolling?.();
    stopPolling = undefined;
  };
  table.onAsyncWaiter = () => void (stopPolling ??= loop.keepAlive(poll));
  if (table.own.size > 0) table.onAsyncWaiter();
}

/** The blocks that one agent has sent, or has received, by id. */
export class SharedBlocks {
  private readonly blocks: SharedDataBlock[] = [];

  pack(buffer: ArrayBufferObject): BufferParcel {
    const block = buffer.block as SharedDataBlock;
    if (!this.blocks.includes(block)) this.add(this.blocks.length, block);
    return {
      blockId: this.blocks.indexOf(block),
      memory: block.memory,
      waiters: block.waiters.memory,
      byteLength: buffer.arrayBufferByteLength,
      maxByteLength: buffer.arrayBufferMaxByteLength,
      lengthMemory: buffer.arrayBufferByteLengthData?.memory,
    };
  }

  unpack({ blockId, memory, waiters, byteLength, maxByteLength, lengthMemory }: BufferParcel): ArrayBufferObject {
    if (!(blockId in this.blocks)) this.add(blockId, new SharedDataBlock(memory, new WaiterTable(waiters)));
    const buffer = new ArrayBufferObject(intrinsic('%SharedArrayBuffer.prototype%'));
    buffer.arrayBufferData = this.blocks[blockId];
    buffer.arrayBufferByteLength = byteLength;
    buffer.arrayBufferMaxByteLength = maxByteLength;
    buffer.arrayBufferByteLengthData = lengthMemory && new SharedDataBlock(lengthMemory);
    return buffer;
  }

  private add(id: number, block: SharedDataBlock): void {
    this.blocks[id] = block;
    watchWaiters(block.waiters);
  }
}
