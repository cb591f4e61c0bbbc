/** Recognizes the algorithms of the pinned documents without holding any of their wording. */
import { createHash } from 'node:crypto';
import type { SpecDocument } from '../../trace/index.ts';
import type { SpecAlgorithm } from './read-spec.ts';
import { withoutMarkup } from './steps.ts';

/** By document and clause id: the fingerprints of the clause's algorithms, separated by spaces. */
export type Fingerprints = Readonly<Record<SpecDocument, Readonly<Record<string, string>>>>;

const FINGERPRINT_LENGTH = 8;

/** It changes with any production, step number or word, and not with layout or markup. */
export function fingerprintOf({ productions, steps }: SpecAlgorithm): string {
  const lines = [...productions, ...steps.map(({ number, text }) => `${number} ${withoutMarkup(text)}`)];
  const squeezed = lines.map((line) => line.replace(/\s+/g, ' ').trim());
  return createHash('sha256').update(squeezed.join('\n')).digest('base64url').slice(0, FINGERPRINT_LENGTH);
}
