import type { Algorithm, Citation } from '../../trace/index.ts';
import { readCopies } from './copies.ts';
import fingerprints from './fingerprints.json' with { type: 'json' };
import { type MatchedWording, matchWording, type WantedAlgorithm } from './match.ts';

/** An algorithm with steps of the metadata draft needs that draft's version of itself too. */
function versionsOf(citation: Citation | Algorithm): WantedAlgorithm[] {
  const { op, clause, production } = citation;
  const sources = 'markers' in citation ? citation.markers : [citation];
  return [...new Set(sources.map(({ doc }) => doc))].map((doc) => ({ op, doc, clause, production }));
}

/** The wording of those algorithms, from the files and folders that `--spec` names. Throws an InputError. */
export function loadWording(paths: readonly string[], algorithms: readonly Citation[]): MatchedWording {
  return matchWording(readCopies(paths), algorithms.flatMap(versionsOf), fingerprints);
}
