/** The steps of the class, field, private-name and decorator algorithms that no program can reach. */
import type { Algorithm, StepMarker } from '../../trace/index.ts';

const NO_BROWSER = 'only a web browser asks whether a private element may be added, and this host is none';

/** By the step's document, clause and number. */
const REASONS: Readonly<Record<string, string>> = {
  'ecma262#sec-privatefieldadd 1.a': NO_BROWSER,
  'ecma262#sec-privatemethodoraccessoradd 2.a': NO_BROWSER,
};

export function whyUnreachable({ clause }: Algorithm, { doc, step }: StepMarker): string | undefined {
  return REASONS[`${doc}#${clause} ${step}`];
}
