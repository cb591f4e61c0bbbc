/**
 * Where a peer is the one that is wrong:
 *
 *     const explainer = explainerFor(reference, node, semantics);
 *     const { unexplained, causes } = await explainer.explain(text, expected, actual);
 *
 * To add a record, see `Divergence`, and list it below.
 */

import type { Semantics } from '../../spec/semantics.ts';
import type { Engine } from '../engines/index.ts';
import { ASSIGNED_FIELD_DIVERGENCES } from './assigned-fields/index.ts';
import { BABEL_DIVERGENCES } from './babel/index.ts';
import { EARLY_DIALECT_DIVERGENCES, LATE_DIALECT_DIVERGENCES } from './dialects/index.ts';
import type { Divergence } from './divergence.ts';
import { Explainer } from './explainer.ts';
import { V8_DIVERGENCES } from './v8.ts';

export type { Citation, Divergence } from './divergence.ts';
export type { Explainer, Explanation } from './explainer.ts';

/** In the order in which their rewrites are made. */
export const DIVERGENCES: readonly Divergence[] = [
  ...BABEL_DIVERGENCES,
  ...V8_DIVERGENCES,
  ...EARLY_DIALECT_DIVERGENCES,
  ...ASSIGNED_FIELD_DIVERGENCES,
  ...LATE_DIALECT_DIVERGENCES,
];

/** Make one for each peer, and keep it: it runs each record's example once. */
export function explainerFor(
  reference: Pick<Engine, 'name' | 'run'>,
  peer: Pick<Engine, 'name' | 'run' | 'traits'>,
  semantics: Partial<Semantics> = {},
): Explainer {
  const isInherited = ({ peers }: Divergence): boolean => peers.some((name) => peer.traits?.recordsOf?.includes(name));
  const records = DIVERGENCES.map((record) => (isInherited(record) ? { ...record, peers: [peer.name] } : record));
  return new Explainer(reference, peer, semantics, records);
}
