/** Advice for a program that seems to be written for an extension which its run did not have. */

import type { HintedError } from './manifest.ts';
import { manifestOf, MANIFESTS } from './manifests.ts';

/** A decorator that failed, and seems to be written for an older dialect. */
export interface SuspectDecorator {
  readonly source: string;
  readonly dialect: string;
}

/** It names each dialect that calls a decorator in the same way. */
export function hintForSuspect({ source, dialect }: SuspectDecorator): string {
  const parameters = manifestOf(dialect)?.signature?.parameters;
  const flags = MANIFESTS.filter(({ signature }) => signature?.parameters === parameters).map(
    ({ name, signature }) => `--decorators ${name}${signature?.audience ? ` for ${signature.audience}` : ''}`,
  );
  return `${source} seems to expect ${parameters}, but a standard decorator gets (value, context). Try ${flags.join(', or ')}.`;
}

export function hintForExtension(error: HintedError): string | undefined {
  return MANIFESTS.flatMap((manifest) => manifest.hintFor?.(error) ?? [])[0];
}
