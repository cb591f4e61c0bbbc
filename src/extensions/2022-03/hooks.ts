import { withTwin } from '../../evaluator/index.ts';
import type { Hooks } from '../hooks.ts';
import { EarlyStage3ClassEvaluation } from '../shared/early-stage-3/class.ts';
import { decoratorWatches, otherCall } from '../shared/watches.ts';

export default {
  evaluateClass: withTwin(EarlyStage3ClassEvaluation),
  watches: decoratorWatches(otherCall('gives it a context with no metadata, whose access functions work on this')),
} satisfies Hooks;
