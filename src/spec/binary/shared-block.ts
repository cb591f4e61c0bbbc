/** Shared memory. The events of the memory model are not recorded: each is the access of the host's that it stands for. */

import {
  allocate,
  ELEMENT_TYPES,
  type ElementType,
  IsNoTearConfiguration,
  type MemoryOrder,
  type RawBytes,
  WaiterTable,
} from '../index.ts';
import { DataBlock } from './data-block.ts';

/** An array of unsigned integers of one size. Only `Atomics` looks at them, and treats all sizes alike. */
type Cells = Uint32Array;

function cellsOver(memory: ArrayBufferLike, size: number): Cells {
  const Unsigned = size === 1 ? Uint8Array : size === 2 ? Uint16Array : size === 4 ? Uint32Array : BigUint64Array;
  return new (Unsigned as Uint32ArrayConstructor)(memory, 0, Math.floor(memory.byteLength / size));
}

/** One cell of each size over the same bytes, to convert between the two. */
const scratch = new DataBlock(new ArrayBuffer(8));
const scratchCells: Cells[] = [];

function bytesOfCell(cell: number, size: number): RawBytes {
  (scratchCells[size] ??= cellsOver(scratch.memory, size))[0] = cell;
  return scratch.read(0, size);
}

function cellOfBytes(rawBytes: RawBytes): number {
  scratch.write(0, rawBytes);
  return (scratchCells[rawBytes.length] ??= cellsOver(scratch.memory, rawBytes.length))[0];
}

/** Its atomic accesses are aligned, as those of a typed array always are. */
export class SharedDataBlock extends DataBlock {
  private readonly cellsBySize: Cells[] = [];

  constructor(
    memory: ArrayBufferLike,
    private waiterTable?: WaiterTable,
  ) {
    super(memory);
  }

  get waiters(): WaiterTable {
    return (this.waiterTable ??= new WaiterTable());
  }

  load(byteIndex: number, size: number): RawBytes {
    return bytesOfCell(Atomics.load(this.cells(size), byteIndex / size), size);
  }

  store(byteIndex: number, rawBytes: RawBytes): void {
    Atomics.store(this.cells(rawBytes.length), byteIndex / rawBytes.length, cellOfBytes(rawBytes));
  }

  compareExchange(byteIndex: number, expected: RawBytes, replacement: RawBytes): RawBytes {
    const size = expected.length;
    const cell = Atomics.compareExchange(
      this.cells(size),
      byteIndex / size,
      cellOfBytes(expected),
      cellOfBytes(replacement),
    );
    return bytesOfCell(cell, size);
  }

  /** Returns the bytes replaced. `change` is run again if another agent has written in the meantime. */
  modify(byteIndex: number, size: number, change: (oldBytes: RawBytes) => RawBytes): RawBytes {
    const [cells, index] = [this.cells(size), byteIndex / size];
    for (;;) {
      const cell = Atomics.load(cells, index);
      const oldBytes = bytesOfCell(cell, size);
      if (Atomics.compareExchange(cells, index, cell, cellOfBytes(change(oldBytes))) === cell) return oldBytes;
    }
  }

  private cells(size: number): Cells {
    return (this.cellsBySize[size] ??= cellsOver(this.memory, size));
  }
}

/** @spec sec-createsharedbytedatablock */
export function CreateSharedByteDataBlock(size: number): SharedDataBlock {
  // 1-6. zeroed
  const dataBlock = allocate(size, () => new SharedDataBlock(new SharedArrayBuffer(size)));
  // 7.
  return dataBlock;
}

/** @spec sec-getrawbytesfromsharedblock */
export function GetRawBytesFromSharedBlock(
  block: SharedDataBlock,
  byteIndex: number,
  type: ElementType,
  isTypedArray: boolean,
  order: MemoryOrder,
): RawBytes {
  // 1-4.
  const elementSize = ELEMENT_TYPES[type].size;
  // 5.
  const noTear = isTypedArray && IsNoTearConfiguration(type, order);
  // 6-10. the hardware chooses the bytes
  const rawValue = noTear ? block.load(byteIndex, elementSize) : block.read(byteIndex, elementSize);
  // 11.
  return rawValue;
}

/** @spec sec-atomiccompareexchangeinsharedblock */
export function AtomicCompareExchangeInSharedBlock(
  block: SharedDataBlock,
  byteIndexInBuffer: number,
  expectedBytes: RawBytes,
  replacementBytes: RawBytes,
): RawBytes {
  // 1-10. one instruction of the hardware
  const rawBytesRead = block.compareExchange(byteIndexInBuffer, expectedBytes, replacementBytes);
  // 11.
  return rawBytesRead;
}
