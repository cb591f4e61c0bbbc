/** Where Babel's decorators depart from the draft and its errata. */

import type { Divergence } from '../divergence.ts';
import { STAGE_3_DIALECTS } from '../divergence.ts';
import { CONTEXT_RECORDS } from './context.ts';
import { ELEMENT_RECORDS } from './elements.ts';
import { EVALUATION_RECORDS } from './evaluation.ts';
import { NAME_RECORDS } from './names.ts';
import { PRIVATE_RECORDS } from './private.ts';
import { STATIC_RECORDS } from './statics.ts';

export const BABEL_DIVERGENCES: readonly Divergence[] = [
  ...CONTEXT_RECORDS,
  ...PRIVATE_RECORDS,
  ...STATIC_RECORDS,
  ...NAME_RECORDS,
  ...EVALUATION_RECORDS,
  ...ELEMENT_RECORDS,
].map((record) => ({ peers: ['babel', 'babel-lowered'], dialects: STAGE_3_DIALECTS, ...record }));
