/** Checks what callers give the library. Whatever is wrong is a TypeError or RangeError that names it. */

import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { DEFAULT_TIMEOUT_SECONDS } from '../differential/engines/engine.ts';
import { HOST_NAMES, type HostSettings } from '../host/choice/settings.ts';
import { readProgram, realPath, withProject } from '../host/input/read-program.ts';
import { MAX_SOURCE_MEGABYTES, SourceTooLarge } from '../host/input/read-source.ts';
import type { Program } from '../host/outcome.ts';
import type { Limits } from '../runner/threads/limits.ts';
import { DEFAULT_MAX_MEGABYTES } from '../runner/threads/threads.ts';
import { languageOf } from '../extensions/projects.ts';
import { resolveSemantics, SemanticsError } from '../extensions/settings.ts';
import type { Semantics } from '../spec/semantics.ts';
import { findHarness, SetupError } from '../test262/checkout.ts';
import type * as Api from './types.ts';

type Kind = 'string' | 'number' | 'boolean' | 'function' | 'object' | 'array';

/** The kinds of value that each field may have, besides undefined. */
export type Shape<Fields> = Readonly<Record<keyof Fields, readonly Kind[]>>;

export const RUN_OPTIONS: Shape<Api.RunOptions> = {
  semantics: ['object'],
  tsconfig: ['string'],
  host: ['string'],
  env: ['object'],
  harness: ['string'],
  timeoutSeconds: ['number'],
  maxMegabytes: ['number'],
};

const PROGRAM: Shape<Api.ProgramDetails> = { text: ['string'], path: ['string'], name: ['string'], goal: ['string'] };

export function shown(value: unknown): string {
  return inspect(value, { depth: 0, maxStringLength: 40, maxArrayLength: 4, breakLength: Infinity });
}

function kindOf(value: unknown): string {
  if (value === null || ArrayBuffer.isView(value) || value instanceof Promise) return 'other';
  return Array.isArray(value) ? 'array' : typeof value;
}

export function checkFields<Fields>(what: string, given: Fields, shape: Shape<Fields>): void {
  if (kindOf(given) !== 'object') throw new TypeError(`The ${what} must be an object, not ${shown(given)}.`);
  for (const [name, value] of Object.entries(given as object)) {
    if (!Object.hasOwn(shape, name)) {
      throw new TypeError(`The ${what} cannot have '${name}', only ${Object.keys(shape).join(', ')}.`);
    }
    const kinds: readonly string[] = shape[name as keyof Fields];
    if (value !== undefined && !kinds.includes(kindOf(value))) {
      throw new TypeError(`${name} must be of type ${kinds.join(' or ')}, not ${shown(value)}.`);
    }
  }
}

/** Throws an InputError if its file cannot be read, and SourceTooLarge past the size limit. */
export function programOf(given: Api.Program, tsconfig?: string): Program {
  const details: Api.ProgramDetails = typeof given === 'string' ? { text: given } : given;
  if (kindOf(details) !== 'object') {
    throw new TypeError(`The program must be a string, or an object with text or a path, not ${shown(given)}.`);
  }
  checkFields('program', details, PROGRAM);
  const { text, path, goal, name = path ?? 'program.js' } = details;
  if (goal !== undefined && goal !== 'script' && goal !== 'module') {
    throw new RangeError(`goal must be 'script' or 'module', not ${shown(goal)}.`);
  }
  if (text === undefined) {
    if (path === undefined) throw new TypeError('The program must have text or a path.');
    return { ...readProgram(resolve(path), goal, tsconfig), name };
  }
  if (text.length > MAX_SOURCE_MEGABYTES * 2 ** 20) {
    throw new SourceTooLarge(`${name} is larger than ${MAX_SOURCE_MEGABYTES} MB, the limit for source text.`);
  }
  const ownGoal = goal ?? languageOf(path ?? name)?.goal ?? 'detect';
  return withProject({ name, text, goal: ownGoal, path: path === undefined ? undefined : realPath(path) }, tsconfig);
}

export function semanticsOf(given: Api.Semantics | undefined): Semantics {
  try {
    return resolveSemantics(given);
  } catch (error) {
    throw error instanceof SemanticsError ? new RangeError(error.message) : error;
  }
}

/** Only what is given, once it has been checked. */
export function givenSemanticsOf(given: Api.Semantics | undefined): Partial<Semantics> {
  semanticsOf(given);
  return Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== undefined));
}

export function hostSettingsOf({ host, env, harness }: Api.RunOptions): HostSettings {
  if (host !== undefined && !HOST_NAMES.includes(host))
    throw new RangeError(`host must be one of ${HOST_NAMES.join(', ')}, not ${shown(host)}.`);
  if (Object.values(env ?? {}).some((value) => typeof value !== 'string'))
    throw new TypeError(`env must hold only strings, not ${shown(env)}.`);
  try {
    return { host, env: env && { ...env }, harness: harness && findHarness('.', harness) };
  } catch (error) {
    throw error instanceof SetupError ? new RangeError(`harness: ${error.message}.`) : error;
  }
}

export function limitsOf({
  timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
  maxMegabytes = DEFAULT_MAX_MEGABYTES,
}: Api.RunOptions): Limits {
  if (!(timeoutSeconds > 0)) throw new RangeError(`timeoutSeconds must be above 0, not ${timeoutSeconds}.`);
  if (!(maxMegabytes > 0 && Number.isFinite(maxMegabytes))) {
    throw new RangeError(`maxMegabytes must be finite and above 0, not ${maxMegabytes}.`);
  }
  return { timeoutSeconds, maxMegabytes };
}
