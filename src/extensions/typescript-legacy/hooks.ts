import { withTwin } from '../../evaluator/index.ts';
import type { Decorator } from '../../parser/index.ts';
import type { Departure, Hooks } from '../hooks.ts';
import { targetKeySigns } from '../shared/target-key-signs.ts';
import { decoratorWatches, otherCall } from '../shared/watches.ts';
import { TypeScriptClassEvaluation } from './class.ts';

const ofMember = otherCall(
  'calls it with (target, key, descriptor), with no descriptor for a field, or with the class alone',
);

function ofParameter(span: Decorator): Departure {
  const alternative = 'calls it with (target, key, index)';
  return { kind: 'signature', span, standard: 'has no decorators of parameters', alternative };
}

export default {
  evaluateClass: withTwin(TypeScriptClassEvaluation),
  // Its decorators can use the name.
  bindsClassName: true,
  watches: decoratorWatches((node) => (node.parameterIndex === undefined ? ofMember(node) : ofParameter(node))),
  signs: targetKeySigns,
} satisfies Hooks;
