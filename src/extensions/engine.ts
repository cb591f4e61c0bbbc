/** The extensions, as the engine knows them. */

import type { Extensions, Semantics } from '../spec/index.ts';
import type { Hooks } from './hooks.ts';
import { chosenBy } from './manifests.ts';
import { importParts } from './parts.ts';
import { syntaxOf } from './syntax.ts';

export const HOOKS = await importParts<Hooks>('hooks.ts');

/** What an agent with these settings gives to the standard layers. */
export function extensionsOf(semantics: Semantics): Extensions {
  const runtimes = chosenBy(semantics).map(({ name }) => HOOKS.get(name)?.runtime);
  return Object.assign({ syntax: syntaxOf(semantics), evaluation: HOOKS }, ...runtimes);
}
