import { readFileSync } from 'node:fs';
import type { Catalogue } from '../../trace/index.ts';

/** A bundle lies beside the catalogue, and the source does not. */
const PATH = import.meta.url.endsWith('.ts') ? '../../../dist/algorithms.json' : './algorithms.json';

let catalogue: Catalogue | undefined;

/** The algorithms of the traced engine, as the build listed them. */
export function loadCatalogue(): Catalogue {
  return (catalogue ??= JSON.parse(readFileSync(new URL(PATH, import.meta.url), 'utf8')) as Catalogue);
}
