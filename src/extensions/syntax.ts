/** The extensions' parser plugins. It loads the parser, and not the evaluator. */

import type { ParserPlugin, Syntax } from '../parser/index.ts';
import type { Semantics } from '../spec/semantics.ts';
import { chosenBy } from './manifests.ts';
import { importParts } from './parts.ts';

const PLUGINS = await importParts<ParserPlugin>('parser.ts');

/** What the parser's functions take, to read a text as a run with these settings would. */
export function syntaxOf(semantics: Partial<Semantics>): Syntax {
  return chosenBy(semantics).flatMap(({ name }) => PLUGINS.get(name) ?? []);
}
