/** The ways in which a run may depart from the standard. This file imports nothing of the engine. */

/** The values of each switch. The first is the standard one. */
export const SWITCHES = {
  fields: ['define', 'set', 'set-initialized'],
  'field-configurable': ['true', 'false'],
  'private-through-proxy': ['false', 'true'],
  'private-on-non-extensible': ['allow', 'throw'],
  'decorator-this': ['natural', 'undefined'],
  'initializer-order': ['outermost-first', 'innermost-first'],
  'extra-initializers': ['after-element', 'before-fields'],
  'static-accessor-this': ['receiver', 'class'],
  'static-private-methods': ['original', 'replacement'],
} as const;

/** The decorators draft, by the name that Babel gives it. */
export const STANDARD_DIALECT = '2023-11';

/** Private state as ECMA-262 has it. */
export const STANDARD_PRIVATE = 'standard';

export type SwitchName = keyof typeof SWITCHES;
/** A generation of decorators: the standard one, or the name of an extension. */
export type Dialect = string;
export type Switches = { readonly [Name in SwitchName]: (typeof SWITCHES)[Name][number] };

export interface Semantics extends Switches {
  readonly decorators: Dialect;
  /** A design of private state, by the name of its extension. A resolved record leaves the standard one out. */
  readonly private?: string;
}

export const SWITCH_NAMES = Object.keys(SWITCHES) as readonly SwitchName[];

export const STANDARD_SEMANTICS = Object.freeze({
  ...Object.fromEntries(SWITCH_NAMES.map((name) => [name, SWITCHES[name][0]])),
  decorators: STANDARD_DIALECT,
}) as Semantics;

/** The settings that are not the standard ones, each as `k=v`. Joined by commas, `parseSemantics` reads them. */
export function departures(semantics: Partial<Semantics>): string[] {
  return Object.entries(semantics)
    .filter(([name, value]) => value !== undefined && value !== STANDARD_SEMANTICS[name as keyof Semantics])
    .filter(([name, value]) => name !== 'private' || value !== STANDARD_PRIVATE)
    .map(([name, value]) => `${name}=${value}`);
}
