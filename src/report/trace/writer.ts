import type { TraceEvent } from '../../trace/index.ts';

/** Takes events, and passes their text on in chunks. */
export interface TraceWriter {
  write(event: TraceEvent): void;
  /** Passes on what is held back. Call it at the end, and before the program waits. */
  flush(): void;
  /** Adds what ends the trace of a program that has run. */
  close?(): void;
}

const CHUNK_LENGTH = 1 << 15;

/** `format` gives the text of an event, and `rest` any text that it has held back. */
export function createChunkedWriter(
  output: (chunk: string) => void,
  format: (event: TraceEvent) => string,
  rest: () => string = () => '',
): TraceWriter {
  let buffer = '';
  const drain = (): void => {
    if (buffer !== '') output(buffer);
    buffer = '';
  };
  return {
    write(event) {
      // In this order, an event is either taken or refused whole, even if the host's stack overflows.
      if (buffer.length >= CHUNK_LENGTH) drain();
      buffer += format(event);
    },
    flush() {
      buffer += rest();
      drain();
    },
  };
}

export function createJsonWriter(output: (chunk: string) => void): TraceWriter {
  return createChunkedWriter(output, (event) => `${JSON.stringify(event)}\n`);
}
