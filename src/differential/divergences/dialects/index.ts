/** Where a transpiler's output has a side effect that is no part of its dialect. docs/dialects.md draws the line. */

import type { Divergence } from '../divergence.ts';
import { DESCRIPTOR_DIVERGENCES } from './descriptors.ts';
import { EARLY_STAGE_3_DIVERGENCES } from './early-stage-3.ts';
import { LEGACY_DIVERGENCES } from './legacy.ts';
import { INNER_NAME_DIVERGENCE, LOWERING_DIVERGENCES } from './lowering.ts';
import { TYPESCRIPT_DIVERGENCES } from './typescript.ts';

/** These are rewritten before the faults of compiled fields, some of which the two oldest dialects of Babel share. */
export const EARLY_DIALECT_DIVERGENCES: readonly Divergence[] = [
  ...EARLY_STAGE_3_DIVERGENCES,
  ...TYPESCRIPT_DIVERGENCES,
  INNER_NAME_DIVERGENCE,
  ...DESCRIPTOR_DIVERGENCES,
];

/** These move initializers and keys, so they come after. */
export const LATE_DIALECT_DIVERGENCES: readonly Divergence[] = [...LEGACY_DIVERGENCES, ...LOWERING_DIVERGENCES];
