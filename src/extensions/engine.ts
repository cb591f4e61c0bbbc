/** The extensions, as the engine knows them. */

import type { Extensions, Semantics } from '../spec/index.ts';
import type { Hooks } from './hooks.ts';
import { importParts } from './parts.ts';
import { syntaxOf } from './syntax.ts';

export const HOOKS = await importParts<Hooks>('hooks.ts');

/** What an agent with these settings gives to the standard layers. */
export function extensionsOf(semantics: Semantics): Extensions {
  return { syntax: syntaxOf(semantics), evaluation: HOOKS };
}
