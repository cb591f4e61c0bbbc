import { inspect, type InspectOptions } from 'node:util';
import { describe, type ErrorObject, Get, isObject, type Primitive, type Value } from '../../spec/index.ts';
import { customShells } from './custom.ts';
import { mirrorOf, type MirrorOptions } from './mirror.ts';

/** The options of `console.dir` and `util.inspect` that are honoured. */
const OPTIONS = [
  'customInspect',
  'depth',
  'colors',
  'showHidden',
  'showProxy',
  'compact',
  'sorted',
  'breakLength',
  'maxArrayLength',
  'maxStringLength',
  'numericSeparator',
];

/** Those of the guest's options that are honoured. */
export function inspectOptionsOf(options: Value): InspectOptions {
  const chosen: Record<string, Primitive> = {};
  for (const name of OPTIONS) {
    const option = isObject(options) ? Get(options, name) : undefined;
    if (option === null || typeof option === 'number' || typeof option === 'boolean') chosen[name] = option;
  }
  return chosen;
}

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

/** The value as Node's `util.inspect` would show it. In the node host, an object's own way to show itself is called. */
export function inspectValue(value: Value, options: InspectOptions = {}): string {
  const customShell = isObject(value) && options.customInspect !== false ? customShells(options) : undefined;
  return renderMirror(value, { ...options, customShell }, (mirror) => inspect(mirror, options));
}

/** Stands for the frames of the thrown error, without which `inspect` would put it in brackets. */
const FRAMES = '\n    at \0';

/** A thrown value, less an error's own frames. */
export function showThrown(value: Value): string {
  const framesFor = (error: ErrorObject): string | undefined => (error === value ? FRAMES : undefined);
  return renderMirror(value, { framesFor }, inspect).replace(FRAMES, '');
}
