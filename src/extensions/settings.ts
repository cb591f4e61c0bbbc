/** Reads and checks the settings of a run: the switches, and the choice of extensions. It loads nothing of the engine. */

import { distance } from 'fastest-levenshtein';
import {
  departures,
  type Dialect,
  type Semantics,
  STANDARD_DIALECT,
  STANDARD_PRIVATE,
  STANDARD_SEMANTICS,
  SWITCH_NAMES,
  SWITCHES,
  type Switches,
} from '../spec/semantics.ts';
import { chosenBy, manifestOf, type ValueOf, valuesOf } from './manifests.ts';

export type KnownDialect = typeof STANDARD_DIALECT | ValueOf<'decorators'>;

/** Settings whose values are those of the registered extensions. */
export interface KnownSemantics extends Switches {
  readonly decorators: KnownDialect;
  readonly private?: typeof STANDARD_PRIVATE | ValueOf<'private'>;
}

/** The generations of decorators, by Babel's names. The first is the standard one. */
export const DIALECTS: readonly Dialect[] = [STANDARD_DIALECT, ...valuesOf('decorators')];

/** The designs of private state. The first is the standard one. */
export const PRIVATE_DESIGNS: readonly string[] = [STANDARD_PRIVATE, ...valuesOf('private')];

/** Its message is for the user. */
export class SemanticsError extends Error {}

/** Fills in what is not given. Throws a SemanticsError for an unknown setting or value, or an impossible combination. */
export function resolveSemantics(given: Partial<Semantics> = {}): KnownSemantics {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) checkSetting(name, value);
  const preset = manifestOf(given.decorators)?.switches;
  const kept = entries.filter(([name, value]) => name !== 'private' || value !== STANDARD_PRIVATE);
  const semantics = { ...STANDARD_SEMANTICS, ...preset, ...Object.fromEntries(kept) } as KnownSemantics;
  const [conflict] = chosenBy(semantics).flatMap((manifest) => manifest.conflictIn?.(semantics) ?? []);
  if (conflict !== undefined) throw new SemanticsError(conflict);
  return semantics;
}

/** Reads `k=v[,k=v]`, and returns only what that sets. `decorators` and `private` may be among the keys. */
export function parseSemantics(text: string): Partial<Semantics> {
  const settings = text.split(',').flatMap((setting) => setting.trim() || []);
  if (settings.length === 0) throw new SemanticsError(`No switch is given. ${switchChoices()}`);
  const given: Record<string, string> = {};
  for (const setting of settings) {
    const [name, ...rest] = setting.split('=').map((part) => part.trim());
    const value = rest.join('=');
    checkSetting(name, value);
    if (name in given && given[name] !== value) {
      throw new SemanticsError(`${name} is given twice, as ${given[name]} and as ${value}.`);
    }
    given[name] = value;
  }
  return given;
}

export function parseDialect(text: string): Dialect {
  checkSetting('decorators', text);
  return text;
}

export function parsePrivateDesign(text: string): string {
  checkSetting('private', text);
  return text;
}

/** The fewest settings that give this record: a dialect stands for the switches that it sets. */
export function shortestSettings(semantics: Semantics): string[] {
  const { decorators } = semantics;
  const implied = resolveSemantics({ decorators });
  const switches = SWITCH_NAMES.filter((name) => semantics[name] !== implied[name]);
  return [
    ...departures({ decorators, private: semantics.private }),
    ...switches.map((name) => `${name}=${semantics[name]}`),
  ];
}

const CHOICES: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ...Object.entries(SWITCHES),
  ['decorators', DIALECTS],
  ['private', PRIVATE_DESIGNS],
]);

function checkSetting(name: string, value: string): void {
  const choices = CHOICES.get(name);
  if (choices === undefined) {
    // A value may have been given without its switch.
    const owners = [...CHOICES].filter(([, values]) => values.includes(name));
    const guess = owners.length === 1 ? `${owners[0][0]}=${name}` : closest(name, [...CHOICES.keys()]);
    throw new SemanticsError(`There is no switch named '${name}'.${advice(guess)} ${switchChoices()}`);
  }
  if (choices.includes(value)) return;
  const takes = `${name} takes ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  if (value === '') throw new SemanticsError(`${takes}, but no value is given.`);
  if (typeof value !== 'string') throw new SemanticsError(`${takes}, as a string.`);
  throw new SemanticsError(`${takes}, not '${value}'.${advice(closest(value, choices))}`);
}

function switchChoices(): string {
  return `The switches are ${SWITCH_NAMES.join(', ')}.`;
}

function advice(guess: string | undefined): string {
  return guess === undefined ? '' : ` Did you mean ${guess}?`;
}

/** The choice that is a few edits from the text, or else the first that contains it. */
function closest(text: string, choices: readonly string[]): string | undefined {
  const wanted = text.toLowerCase();
  const [nearest] = choices.toSorted((first, second) => distance(wanted, first) - distance(wanted, second));
  if (distance(wanted, nearest) <= Math.ceil(wanted.length / 3)) return nearest;
  return wanted.length > 1 ? choices.find((choice) => choice.includes(wanted)) : undefined;
}
