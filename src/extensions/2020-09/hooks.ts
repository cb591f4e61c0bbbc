import { withTwin } from '../../evaluator/index.ts';
import type { Hooks } from '../hooks.ts';
import { decoratorWatches, otherCall } from '../shared/watches.ts';
import { WrappingClassEvaluation } from './class.ts';

const call = otherCall(
  'gives it a context of kind, name and isStatic, and for a field the getter and setter that replace it',
);

export default {
  evaluateClass: withTwin(WrappingClassEvaluation),
  watches: decoratorWatches(call, ['WrapField 1.b', 'WrapMethod 1.c', 'WrapClass 1.b']),
} satisfies Hooks;
