/**
 * Carries text from the guest's thread to the main one through a few pages of shared memory. The writer fills one while
 * the reader empties another, and blocks when all are full, which keeps memory flat. What it has written can be read
 * even after its thread has been stopped.
 */

import type { Stream } from '../../host/index.ts';

export const PAGE_COUNT = 3;
export const PAGE_SIZE = 512 * 1024;
const MAX_BYTES_PER_CODE_UNIT = 3;
const STREAMS: readonly Stream[] = ['stdout', 'stderr'];

// The cells of a page's header.
const LENGTH = 0;
const STREAM = 1;
/** Whether its text goes on in the next page. */
const CONTINUED = 2;
/** Whether the writer has left it, and the reader has yet to. */
const SEALED = 3;
/** Whether the writer waits for it. */
const AWAITED = 4;
const CELL_COUNT = 5;
const HEADER_SIZE = CELL_COUNT * Int32Array.BYTES_PER_ELEMENT;

export function createChannelMemory(): SharedArrayBuffer {
  return new SharedArrayBuffer(PAGE_COUNT * (HEADER_SIZE + PAGE_SIZE));
}

interface Page {
  readonly header: Int32Array;
  readonly bytes: Buffer;
}

abstract class ChannelEnd {
  protected readonly pages: readonly Page[];
  protected page: Page;
  /** How much of the page this end has written or read. */
  protected position = 0;

  constructor(memory: SharedArrayBuffer) {
    this.pages = Array.from({ length: PAGE_COUNT }, (_, index) => {
      const start = index * (HEADER_SIZE + PAGE_SIZE);
      return {
        header: new Int32Array(memory, start, CELL_COUNT),
        bytes: Buffer.from(memory, start + HEADER_SIZE, PAGE_SIZE),
      };
    });
    this.page = this.pages[0];
  }

  protected get nextPage(): Page {
    return this.pages[(this.pages.indexOf(this.page) + 1) % PAGE_COUNT];
  }
}

export class ChannelWriter extends ChannelEnd {
  private stream: Stream = STREAMS[0];

  /** @param announcePage Has the other thread call its reader's `read`. */
  constructor(
    memory: SharedArrayBuffer,
    private readonly announcePage: () => void,
  ) {
    super(memory);
  }

  /** The reader gets the whole text or, if this thread is stopped meanwhile, none of it. */
  write(stream: Stream, text: string): void {
    const room = text.length * MAX_BYTES_PER_CODE_UNIT;
    if (stream !== this.stream || this.position + room > PAGE_SIZE) this.startPage(stream);
    if (room > PAGE_SIZE) this.writeInPieces(Buffer.from(text));
    else this.commit(this.page.bytes.write(text, this.position));
  }

  private writeInPieces(encoded: Buffer): void {
    for (let start = 0; start < encoded.length; start += PAGE_SIZE) {
      Atomics.store(this.page.header, CONTINUED, Number(start + PAGE_SIZE < encoded.length));
      this.commit(encoded.copy(this.page.bytes, 0, start));
      this.startPage(this.stream);
    }
  }

  private commit(count: number): void {
    Atomics.store(this.page.header, LENGTH, this.position + count);
    this.position += count;
  }

  private startPage(stream: Stream): void {
    const isTurned = this.position > 0;
    if (isTurned) {
      const { page, nextPage } = this;
      Atomics.store(nextPage.header, AWAITED, 1);
      while (Atomics.load(nextPage.header, SEALED) === 1) Atomics.wait(nextPage.header, SEALED, 1);
      Atomics.store(nextPage.header, AWAITED, 0);
      Atomics.store(page.header, SEALED, 1);
      this.page = nextPage;
      this.position = 0;
    }
    Atomics.store(this.page.header, STREAM, STREAMS.indexOf(stream));
    this.stream = stream;
    // Last, since the stack may run out in it. The reader also looks unasked, from time to time.
    if (isTurned) this.announcePage();
  }
}

export interface Chunk {
  readonly stream: Stream;
  readonly bytes: Buffer;
}

export class ChannelReader extends ChannelEnd {
  /** The start of a text that is longer than a page. */
  private pieces: Buffer[] = [];

  get holdsWriterUp(): boolean {
    const { header } = this.page;
    return Atomics.load(header, SEALED) === 1 && Atomics.load(header, AWAITED) === 1;
  }

  /** What is new on one page, if anything. PAGE_COUNT calls read all that had been written before them. */
  read(): Chunk | undefined {
    const { header, bytes } = this.page;
    const isSealed = Atomics.load(header, SEALED) === 1;
    const length = Atomics.load(header, LENGTH);
    const stream = STREAMS[Atomics.load(header, STREAM)];
    const isWhole = length > this.position && Atomics.load(header, CONTINUED) === 0;
    if (length > this.position) this.pieces.push(Buffer.from(bytes.subarray(this.position, length)));
    this.position = length;
    if (isSealed) this.leavePage();
    if (!isWhole) return undefined;
    const pieces = this.pieces.splice(0);
    return { stream, bytes: pieces.length === 1 ? pieces[0] : Buffer.concat(pieces) };
  }

  private leavePage(): void {
    const { header } = this.page;
    for (const cell of [LENGTH, CONTINUED, SEALED]) Atomics.store(header, cell, 0);
    Atomics.notify(header, SEALED);
    this.page = this.nextPage;
    this.position = 0;
  }
}
