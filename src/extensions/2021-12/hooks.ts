import { withTwin } from '../../evaluator/index.ts';
import { EarlyStage3ClassEvaluation } from '../shared/early-stage-3/class.ts';
import type { EditionHooks } from '../shared/early-stage-3/edition.ts';
import { decoratorWatches, otherCall } from '../shared/watches.ts';
import { edition } from './edition.ts';

export default {
  evaluateClass: withTwin(EarlyStage3ClassEvaluation),
  edition,
  watches: decoratorWatches(otherCall('gives it a context with isStatic, isPrivate, getMetadata and setMetadata')),
} satisfies EditionHooks;
