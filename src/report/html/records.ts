/**
 * The lines of JSON that the program's thread sends to the one that makes the page: the events, and the source texts
 * that they point into. This runs at any depth of the guest's stack, so it uses no regular expression.
 */

import type { SourceFile, StepsOmitted, TraceEvent, TraceLocation } from '../../trace/index.ts';
import { createChunkedWriter, type TraceWriter } from '../trace/writer.ts';

/** In code units: for all source texts together, and for what one call of `console` prints. */
export const MAX_SOURCE_TEXT = 10_000_000;
export const MAX_PRINTED_TEXT = 100_000;

/** What a source counts for at least, so that their number is bounded too. */
const SOURCE_OVERHEAD = 100;

export interface SourceRecord {
  readonly event: 'source';
  readonly id: number;
  readonly name: string;
  readonly text?: string;
}

/** Names do not tell files apart: all strings given to `eval` share one. So `file` is the id of a source. */
export type EventRecord = (TraceEvent | StepsOmitted) & { readonly loc?: TraceLocation | null; readonly file?: number };

export interface SourceFinder {
  fileAt(loc: TraceLocation): SourceFile | undefined;
  runningLocation(): TraceLocation | undefined;
}

function cutOutput(text: string): string {
  const rest = text.length - MAX_PRINTED_TEXT;
  return rest <= 0 ? text : `${text.slice(0, MAX_PRINTED_TEXT)}\n[${rest} more characters are left out]\n`;
}

export function createRecordWriter(output: (chunk: string) => void, finder: SourceFinder): TraceWriter {
  /** By name, then by text. Sources that are left out have the text `undefined`. */
  const ids = new Map<string, Map<string | undefined, number>>();
  let count = 0;
  let room = MAX_SOURCE_TEXT;

  function placed(event: TraceEvent, loc: TraceLocation): string {
    const name = loc.file;
    const namesakes = ids.get(name) ?? new Map<string | undefined, number>();
    let text = finder.fileAt(loc)?.text;
    if (text !== undefined && !namesakes.has(text) && text.length + SOURCE_OVERHEAD > room) text = undefined;
    const id = namesakes.get(text) ?? count;
    const line = `${JSON.stringify({ ...event, loc, file: id })}\n`;
    if (id < count) return line;
    const source = `${JSON.stringify({ event: 'source', id, name, text } satisfies SourceRecord)}\n`;
    ids.set(name, namesakes.set(text, id));
    count++;
    if (text !== undefined) room -= text.length + SOURCE_OVERHEAD;
    return source + line;
  }

  return createChunkedWriter(output, (given) => {
    const event = given.event === 'output' ? { ...given, text: cutOutput(given.text) } : given;
    const loc = event.event === 'output' ? finder.runningLocation() : 'loc' in event && event.loc;
    return loc ? placed(event, loc) : `${JSON.stringify(event)}\n`;
  });
}
