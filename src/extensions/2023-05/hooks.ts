import { withTwin } from '../../evaluator/index.ts';
import type { ClassNode } from '../../parser/index.ts';
import type { ExtensionWatch } from '../hooks.ts';
import { EarlyStage3ClassEvaluation } from '../shared/early-stage-3/class.ts';
import type { EditionHooks } from '../shared/early-stage-3/edition.ts';
import { edition } from './edition.ts';

/** The calls are the standard's, and only their order may differ. */
const classOrder: ExtensionWatch<{ node: ClassNode }> = {
  steps: ['EarlyStage3ClassEvaluation 1'],
  inspect: ({ node }) => ({
    kind: 'order',
    span: node,
    standard: "defines the class in the draft's order",
    alternative: "in Babel's",
  }),
};

export default {
  evaluateClass: withTwin(EarlyStage3ClassEvaluation),
  edition,
  watches: [classOrder],
} satisfies EditionHooks;
