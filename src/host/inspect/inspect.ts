import { inspect, type InspectOptions } from 'node:util';
import { describe, type ErrorObject, type Value } from '../../spec/index.ts';
import { mirrorOf, type MirrorOptions } from './mirror.ts';

/** The text that `render` makes of a value's mirror. No guest code runs. */
export function renderMirror(value: Value, options: MirrorOptions, render: (mirror: unknown) => string): string {
  const mirror = mirrorOf(value, options);
  try {
    return render(mirror);
  } catch (error) {
    // Node gives up on a few objects, such as a function whose name is a symbol.
    if (error instanceof TypeError) return `[${describe(value)}]`;
    throw error;
  }
}

/** The value as Node's `util.inspect` would show it. */
export function inspectValue(value: Value, options: InspectOptions = {}): string {
  return renderMirror(value, options, (mirror) => inspect(mirror, options));
}

/** Stands for the frames of the thrown error, without which `inspect` would put it in brackets. */
const FRAMES = '\n    at \0';

/** A thrown value, less an error's own frames. */
export function showThrown(value: Value): string {
  const framesFor = (error: ErrorObject): string | undefined => (error === value ? FRAMES : undefined);
  return renderMirror(value, { framesFor }, inspect).replace(FRAMES, '');
}
