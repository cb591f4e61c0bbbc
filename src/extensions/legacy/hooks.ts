import { withTwin } from '../../evaluator/index.ts';
import type { Hooks } from '../hooks.ts';
import { targetKeySigns } from '../shared/target-key-signs.ts';
import { decoratorWatches, otherCall } from '../shared/watches.ts';
import { LegacyClassEvaluation } from './class.ts';
import { LegacyObjectEvaluation } from './object-literal.ts';

export default {
  evaluateClass: withTwin(LegacyClassEvaluation),
  evaluateObjectLiteral: withTwin(LegacyObjectEvaluation),
  watches: decoratorWatches(otherCall('calls it with (target, key, descriptor), or with the class alone')),
  alwaysDefines: (field) => field.decorators.length > 0 && !field.static,
  signs: targetKeySigns,
} satisfies Hooks;
