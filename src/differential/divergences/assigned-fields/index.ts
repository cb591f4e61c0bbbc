/** Where Babel and TypeScript part from `fields=set` and `fields=set-initialized`, apart from the fields themselves. */

import type { Divergence } from '../divergence.ts';
import { EARLY_CLASS_DIVERGENCES, LATE_CLASS_DIVERGENCES } from './classes.ts';
import { CONSTRUCTOR_DIVERGENCES } from './constructors.ts';
import { NAME_DIVERGENCES } from './names.ts';
import { PRIVATE_NAME_DIVERGENCES } from './private-names.ts';

export const ASSIGNED_FIELD_DIVERGENCES: readonly Divergence[] = [
  ...EARLY_CLASS_DIVERGENCES,
  ...CONSTRUCTOR_DIVERGENCES,
  ...PRIVATE_NAME_DIVERGENCES,
  ...NAME_DIVERGENCES,
  ...LATE_CLASS_DIVERGENCES,
];
