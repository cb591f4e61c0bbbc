/** The guest's stack as plain data. */

import { type ErrorObject, functionName, peek, type StackFrame, type Value } from '../spec/index.ts';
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

/** Where an error was made. As in V8, the frames of its own constructors are left out. */
export function creationStack(error: ErrorObject): readonly StackFrame[] {
  // All but %Object.prototype%, at the end of the chain.
  const prototypes = new Set<Value>();
  for (let prototype = error.prototype; prototype?.prototype; prototype = prototype.prototype)
    prototypes.add(prototype);
  const isConstructorFrame = ({ func }: StackFrame): boolean =>
    func !== null && prototypes.has(peek(func, 'prototype'));
  return error.stack.slice(
    Math.max(
      0,
      error.stack.findIndex((frame) => !isConstructorFrame(frame)),
    ),
  );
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
