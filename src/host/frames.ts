/** The guest's stack as plain data. */

import { functionName, type StackFrame } from '../spec/index.ts';
import type { SourceSpan } from '../trace/index.ts';
import type { Excerpt, Frame, Place } from './outcome.ts';
import { frameLine } from './place-text.ts';

export function placeOf({ file, start }: SourceSpan): Place {
  return { file: file.name, ...file.locate(start) };
}

export function excerptOf(span: SourceSpan): Excerpt {
  const place = placeOf(span);
  return { ...place, lineText: span.file.line(place.line), length: span.end - span.start };
}

export function framesOf(stack: readonly StackFrame[]): Frame[] {
  return stack.map(({ func, position }) => ({
    functionName: func === null ? undefined : functionName(func),
    place: position && placeOf(position),
  }));
}

/** What follows the heading in V8's `stack`. */
export function stackText(stack: readonly StackFrame[]): string {
  return framesOf(stack)
    .map((frame) => `\n${frameLine(frame)}`)
    .join('');
}
