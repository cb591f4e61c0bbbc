import { createRecordWriter, type SourceFinder } from '../report/html/records.ts';
import { createJsonWriter, type TraceWriter } from '../report/trace/writer.ts';
import { createTextWriter, type TextOptions } from '../report/trace/text-writer.ts';
import type { Format } from './task.ts';

/** A writer that passes each line on at once, since its thread may be stopped at any moment. */
export function createEagerWriter(
  format: Format,
  options: TextOptions & { readonly sources: SourceFinder },
  output: (text: string) => void,
): TraceWriter {
  const writer = {
    text: () => createTextWriter(output, options),
    json: () => createJsonWriter(output),
    html: () => createRecordWriter(output, options.sources),
  }[format]();
  return {
    write(event) {
      writer.write(event);
      // In text, how a step's line ends depends on what follows.
      if (format === 'text' && (event.event === 'step' || event.event === 'branch' || event.event === 'bind')) return;
      try {
        writer.flush();
      } catch (error) {
        // Out of stack. The writer still has the text, and the event must not be told twice.
        if (!(error instanceof RangeError)) throw error;
      }
    },
    flush: () => writer.flush(),
    close: writer.close,
  };
}
