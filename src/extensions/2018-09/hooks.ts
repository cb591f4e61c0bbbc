import { withTwin } from '../../evaluator/index.ts';
import { isObject } from '../../spec/index.ts';
import type { Hooks } from '../hooks.ts';
import { readsAny } from '../shared/parameter-uses.ts';
import { decoratorWatches, otherCall } from '../shared/watches.ts';
import { DescriptorClassEvaluation } from './class.ts';

const ELEMENT_MEMBERS = ['kind', 'key', 'placement', 'descriptor', 'initializer'];
const RESULT_KEYS = ['placement', 'descriptor', 'elements', 'extras', 'finisher'];

export default {
  evaluateClass: withTwin(DescriptorClassEvaluation),
  watches: decoratorWatches(otherCall('calls it with one descriptor of the element or class, and takes another back')),
  alwaysDefines: () => true,
  signs: {
    inParameters: (uses, isForClass) =>
      uses.length === 1 && readsAny(uses[0], isForClass ? ['elements'] : ELEMENT_MEMBERS),
    inResult: (result) => isObject(result) && RESULT_KEYS.some((key) => result.ownProperty(key) !== undefined),
  },
} satisfies Hooks;
