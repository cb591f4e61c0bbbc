import { createJsonWriter, type TraceWriter } from '../../src/report/trace/writer.ts';
import { createTextWriter, type TextOptions } from '../../src/report/trace/text-writer.ts';

/** A writer that passes each line on at once, since its thread may be stopped at any moment. */
export function createEagerWriter(
  format: 'text' | 'json',
  options: TextOptions,
  output: (text: string) => void,
): TraceWriter {
  const writer = format === 'json' ? createJsonWriter(output) : createTextWriter(output, options);
  return {
    write(event) {
      writer.write(event);
      // In text, how a step's line ends depends on what follows.
      if (format === 'text' && (event.event === 'step' || event.event === 'bind')) return;
      try {
        writer.flush();
      } catch (error) {
        // Out of stack. The writer still has the text, and the event must not be told twice.
        if (!(error instanceof RangeError)) throw error;
      }
    },
    flush: () => writer.flush(),
  };
}
