/** Takes from the user's copies the wording of just those algorithms that are as in the pinned documents. */
import { SPEC_REVISIONS, type SpecDocument } from '../../trace/index.ts';
import type { SpecCopy } from './copies.ts';
import { fingerprintOf, type Fingerprints } from './fingerprint.ts';
import { algorithmsFor } from './select.ts';
import { withoutMarkup } from './steps.ts';
import { type AlgorithmName, DOCUMENT_TITLES, type WordedStep, type Wording, wordingKey } from './wording.ts';

export interface WantedAlgorithm extends AlgorithmName {
  readonly op: string;
}

export interface MatchedWording {
  readonly wording: Wording;
  /** For the user: one for each document of which a copy was given that differs. */
  readonly warnings: readonly string[];
}

const MAX_NAMED = 5;

function pinnedSteps(copy: SpecCopy, { clause, production }: AlgorithmName, pinned: string): WordedStep[] | undefined {
  const own = copy.clauses.get(clause);
  const found = own === undefined ? [] : algorithmsFor(own, production);
  const fingerprints = pinned.split(' ');
  // Without a production it is the whole clause, which must not have lost or gained an algorithm.
  const isWhole = production === undefined ? own?.algorithms.length === fingerprints.length : found.length === 1;
  if (!isWhole || !found.every((algorithm) => fingerprints.includes(fingerprintOf(algorithm)))) return undefined;
  return found.flatMap(({ productions, steps }) =>
    steps.map(({ number, text }, index) => {
      const step = { step: number, text: withoutMarkup(text) };
      return index === 0 && productions.length > 0 ? { ...step, productions } : step;
    }),
  );
}

function warning(doc: SpecDocument, copies: readonly SpecCopy[], unmatched: readonly WantedAlgorithm[]): string {
  const names = [...new Set(unmatched.map(({ op }) => op))];
  const list = names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ' and others' : '');
  const count = unmatched.length === 1 ? '1 algorithm is' : `${unmatched.length} algorithms are`;
  return (
    `the steps in ${copies.map(({ path }) => path).join(' and ')} do not match ${DOCUMENT_TITLES[doc]} at ` +
    `${SPEC_REVISIONS[doc]}, which spec-eval follows, so ${count} shown without wording: ${list}.`
  );
}

export function matchWording(
  copies: readonly SpecCopy[],
  wanted: readonly WantedAlgorithm[],
  fingerprints: Fingerprints,
): MatchedWording {
  const wording: Record<string, WordedStep[]> = {};
  const unmatched: WantedAlgorithm[] = [];
  for (const algorithm of wanted) {
    // A clause in prose has no steps to match.
    if (algorithm.doc === 'dialect') continue;
    const pinned = fingerprints[algorithm.doc][algorithm.clause];
    if (pinned === undefined) continue;
    const steps = copies.map((copy) => pinnedSteps(copy, algorithm, pinned)).find(Boolean);
    if (steps === undefined) unmatched.push(algorithm);
    else wording[wordingKey(algorithm)] = steps;
  }
  const warnings = [...new Set(copies.map(({ doc }) => doc))].flatMap((doc) => {
    const [given, lacking] = [copies.filter((each) => each.doc === doc), unmatched.filter((each) => each.doc === doc)];
    return lacking.length === 0 ? [] : warning(doc, given, lacking);
  });
  return { wording, warnings };
}
