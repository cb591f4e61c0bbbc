/**
 * Carries text from the guest's thread to the main one through a fixed piece of shared memory. The writer blocks while
 * it is full, which keeps memory flat, and what it has written can be read even after its thread has been stopped.
 */

import type { Stream } from '../index.ts';

const CAPACITY = 256 * 1024;
const MAX_BYTES_PER_CODE_UNIT = 3;
const STREAMS: readonly Stream[] = ['stdout', 'stderr'];

// The cells of the header.
const LENGTH = 0;
const STREAM = 1;
const CONTINUED = 2;
const HEADER_SIZE = 3 * Int32Array.BYTES_PER_ELEMENT;

export function createChannelMemory(): SharedArrayBuffer {
  return new SharedArrayBuffer(HEADER_SIZE + CAPACITY);
}

abstract class ChannelEnd {
  protected readonly header: Int32Array;
  protected readonly bytes: Buffer;

  constructor(memory: SharedArrayBuffer) {
    this.header = new Int32Array(memory, 0, HEADER_SIZE / Int32Array.BYTES_PER_ELEMENT);
    this.bytes = Buffer.from(memory, HEADER_SIZE);
  }
}

export class ChannelWriter extends ChannelEnd {
  private length = 0;
  private stream: Stream = STREAMS[0];

  /** @param requestReset Has the other thread call its reader's `reset`. */
  constructor(
    memory: SharedArrayBuffer,
    private readonly requestReset: () => void,
  ) {
    super(memory);
  }

  /** The reader gets the whole text or, if this thread is stopped meanwhile, none of it. */
  write(stream: Stream, text: string): void {
    const room = text.length * MAX_BYTES_PER_CODE_UNIT;
    if (stream !== this.stream || this.length + room > CAPACITY) this.startOver(stream);
    if (room > CAPACITY) this.writeInPieces(Buffer.from(text));
    else this.commit(this.length + this.bytes.write(text, this.length));
  }

  private writeInPieces(encoded: Buffer): void {
    for (let start = 0; start < encoded.length; start += CAPACITY) {
      Atomics.store(this.header, CONTINUED, Number(start + CAPACITY < encoded.length));
      this.commit(encoded.copy(this.bytes, 0, start));
      this.startOver(this.stream);
    }
  }

  private commit(length: number): void {
    this.length = length;
    Atomics.store(this.header, LENGTH, length);
  }

  private startOver(stream: Stream): void {
    if (this.length > 0) {
      this.requestReset();
      while (Atomics.load(this.header, LENGTH) > 0) Atomics.wait(this.header, LENGTH, this.length);
      this.length = 0;
    }
    Atomics.store(this.header, STREAM, STREAMS.indexOf(stream));
    this.stream = stream;
  }
}

export interface Chunk {
  readonly stream: Stream;
  readonly bytes: Buffer;
}

export class ChannelReader extends ChannelEnd {
  private position = 0;
  /** The start of a text that is longer than the channel. */
  private pieces: Buffer[] = [];

  /** What has been written since the last call, if anything. */
  read(): Chunk | undefined {
    const length = Atomics.load(this.header, LENGTH);
    if (length === this.position) return undefined;
    this.pieces.push(Buffer.from(this.bytes.subarray(this.position, length)));
    this.position = length;
    if (Atomics.load(this.header, CONTINUED) === 1) return undefined;
    return { stream: STREAMS[Atomics.load(this.header, STREAM)], bytes: Buffer.concat(this.pieces.splice(0)) };
  }

  /** Reads the rest for a writer that waits, and lets it go on. */
  reset(): Chunk | undefined {
    const rest = this.read();
    this.position = 0;
    Atomics.store(this.header, LENGTH, 0);
    Atomics.notify(this.header, LENGTH);
    return rest;
  }
}
