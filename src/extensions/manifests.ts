/** The registered extensions, as the front ends know them. */

import type { Semantics } from '../spec/semantics.ts';
import type { ExtensionSetting, Manifest } from './manifest.ts';
import * as registry from './registry.ts';

type Registered = (typeof registry)[keyof typeof registry];

/** The names of the extensions that a setting can choose. */
export type ValueOf<Setting extends ExtensionSetting> = Extract<Registered, { setting: Setting }>['name'];

const isDated = ({ name }: Manifest): boolean => /^\d/.test(name);
const byName = (first: Manifest, second: Manifest): number => (first.name < second.name ? -1 : 1);
const sorted = Object.values<Manifest>(registry).sort(byName);

/** Those that are named by a date come first, from the newest. */
export const MANIFESTS: readonly Manifest[] = [
  ...sorted.filter(isDated).reverse(),
  ...sorted.filter((each) => !isDated(each)),
];

export function manifestOf(name: string | undefined): Manifest | undefined {
  return MANIFESTS.find((manifest) => manifest.name === name);
}

export function valuesOf(setting: ExtensionSetting): string[] {
  return MANIFESTS.filter((manifest) => manifest.setting === setting).map(({ name }) => name);
}

/** The extensions that are part of a run with these settings. */
export function chosenBy(semantics: Partial<Semantics>): Manifest[] {
  return MANIFESTS.filter(({ name, setting }) => setting === undefined || semantics[setting] === name);
}
