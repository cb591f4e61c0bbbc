import { inspect, type InspectOptions } from 'node:util';
import type { Value } from '../../spec/index.ts';
import { mirrorOf } from './mirror.ts';

/** The value as Node's `util.inspect` would show it. No guest code runs. */
export function inspectValue(value: Value, options: InspectOptions = {}): string {
  return inspect(mirrorOf(value, options), options);
}

/** Stands for the frames of the thrown error, without which `inspect` would put it in brackets. */
const FRAMES = '\n    at \0';

/** A thrown value, less an error's own frames. */
export function showThrown(value: Value): string {
  return inspect(mirrorOf(value, { framesFor: (error) => (error === value ? FRAMES : undefined) })).replace(FRAMES, '');
}
