import { assert, type RawBytes, throwRangeError } from '../index.ts';

/** The most that Node 20 can view as bytes. Later versions are held to it too, so that a program runs alike on all. */
export const MAX_BLOCK_SIZE = 2 ** 32;

export class DataBlock {
  readonly bytes: Uint8Array;
  private dataView: DataView | undefined = undefined;

  constructor(readonly memory: ArrayBufferLike) {
    this.bytes = new Uint8Array(memory);
  }

  get view(): DataView {
    return (this.dataView ??= new DataView(this.memory));
  }

  read(byteIndex: number, size: number): RawBytes {
    return [...this.bytes.subarray(byteIndex, byteIndex + size)];
  }

  write(byteIndex: number, rawBytes: RawBytes): void {
    this.bytes.set(rawBytes, byteIndex);
  }
}

export function throwCannotAllocate(size: number): never {
  throwRangeError(`cannot allocate a buffer of ${size} bytes`);
}

/** What `create` makes with `size` bytes of the host's memory, or a guest RangeError if they are not to be had. */
export function allocate<Block>(size: number, create: () => Block): Block {
  try {
    if (size <= MAX_BLOCK_SIZE) return create();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throwCannotAllocate(size);
}

/**
 * @spec sec-createbytedatablock
 * @shortcut spec/operations/indexed-properties.ts
 */
export function CreateByteDataBlock(size: number): DataBlock {
  // 1.
  if (size > Number.MAX_SAFE_INTEGER) throwCannotAllocate(size);
  // 2-3. zeroed
  const dataBlock = allocate(size, () => new DataBlock(new ArrayBuffer(size)));
  // 4.
  return dataBlock;
}

/**
 * @spec sec-copydatablockbytes
 * @shortcut spec/operations/indexed-properties.ts
 */
export function CopyDataBlockBytes(
  toBlock: DataBlock,
  toIndex: number,
  fromBlock: DataBlock,
  fromIndex: number,
  count: number,
): void {
  // 1-5.
  assert(fromIndex + count <= fromBlock.bytes.length && toIndex + count <= toBlock.bytes.length);
  // 6-7.
  toBlock.bytes.set(fromBlock.bytes.subarray(fromIndex, fromIndex + count), toIndex);
}
