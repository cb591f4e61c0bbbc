/** What a user's transform says of itself, as exports of its module or as options of the library. */

import { inspect } from 'node:util';
import { CATALOGUE, type HostedEntry } from './catalogue.ts';
import type { Keeps, Traits } from './traits.ts';

const KEPT: readonly string[] = ['directEval', 'functionNames'] satisfies (keyof Keeps)[];

function inheritedTraits(inherits: unknown): Traits | undefined {
  if (inherits === undefined) return undefined;
  const transpilers = CATALOGUE.filter((entry): entry is HostedEntry => entry.kind === 'transpiler');
  const entry = transpilers.find(({ name }) => name === inherits);
  if (entry !== undefined) return { ...entry.traits, recordsOf: [entry.name, 'node'] };
  const names = transpilers.map(({ name }) => name).join(', ');
  throw new RangeError(`inherits must be one of ${names}, not ${inspect(inherits)}.`);
}

function checkedKeeps(keeps: unknown = {}): Keeps {
  const entries = typeof keeps === 'object' && keeps !== null ? Object.entries(keeps) : undefined;
  if (entries?.every(([key, value]) => KEPT.includes(key) && typeof value === 'boolean')) return keeps as Keeps;
  throw new TypeError(`keeps must be an object with a boolean for ${KEPT.join(' or ')}, not ${inspect(keeps)}.`);
}

/** Throws a TypeError or RangeError that names what is wrong. */
export function transformTraits({ inherits, keeps }: { inherits?: unknown; keeps?: unknown }): Traits {
  // Its output runs on Node, and so meets Node's faults.
  const base = inheritedTraits(inherits) ?? { recordsOf: ['node'], keeps: { directEval: true } };
  return {
    ...base,
    isTranspiler: true,
    compilesOnlyDecorators: false,
    keeps: { ...base.keeps, ...checkedKeeps(keeps) },
  };
}
