import { withTwin } from '../../evaluator/index.ts';
import type { Hooks } from '../hooks.ts';
import { HiddenClassEvaluation } from './class.ts';
import { HiddenName } from './hidden-members.ts';

export default {
  evaluateClass: withTwin(HiddenClassEvaluation),
  applyOperator: (name) => new HiddenName(name as string),
} satisfies Hooks;
