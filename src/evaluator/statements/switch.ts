import { type Expression, lexicalScopeOf, type SwitchCase, type SwitchStatement } from '../../parser/index.ts';
import {
  agent,
  type Evaluator,
  fastPaths,
  isAbrupt,
  IsStrictlyEqual,
  NewDeclarativeEnvironment,
  type StatementResult,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { BlockDeclarationInstantiation, Evaluation_StatementList } from './blocks.ts';

/** @spec sec-switch-statement-runtime-semantics-evaluation SwitchStatement */
export function* Evaluation_Switch(node: SwitchStatement): Evaluator<StatementResult> {
  const context = agent.running;
  // 1-2.
  const switchValue = yield* evaluateValue(node.discriminant);
  if (fastPaths && lexicalScopeOf(node).lexicalBindings.length === 0)
    return yield* CaseBlockEvaluation(node, switchValue);
  // 3.
  const oldEnv = context.lexicalEnvironment;
  // 4. all the cases share one scope
  const blockEnv = NewDeclarativeEnvironment(oldEnv);
  // 5.
  BlockDeclarationInstantiation(node, blockEnv);
  // 6.
  context.lexicalEnvironment = blockEnv;
  try {
    // 7.
    return yield* CaseBlockEvaluation(node, switchValue);
  } finally {
    // 8-10.
    context.lexicalEnvironment = oldEnv;
  }
}

/**
 * The cases are tried in source order, wherever `default` stands; evaluation then falls through from the one chosen.
 * @covers sec-runtime-semantics-caseblockevaluation
 * @covers sec-switch-statement-runtime-semantics-evaluation
 */
function* CaseBlockEvaluation({ cases }: SwitchStatement, input: Value): Evaluator<StatementResult> {
  let chosen = cases.length;
  for (let index = 0; index < cases.length; index++) {
    if (!cases[index].test) {
      chosen = index;
    } else if (yield* CaseClauseIsSelected(cases[index], input)) {
      chosen = index;
      break;
    }
  }
  let result: StatementResult = undefined;
  for (; chosen < cases.length && !isAbrupt(result); chosen++) {
    result = UpdateEmpty(yield* Evaluation_StatementList(cases[chosen].consequent), result);
  }
  return result;
}

/** @spec sec-runtime-semantics-caseclauseisselected */
function* CaseClauseIsSelected(caseClauseNode: SwitchCase, input: Value): Evaluator<boolean> {
  // 1-3.
  const clauseSelector = yield* evaluateValue(caseClauseNode.test as Expression);
  // 4.
  return IsStrictlyEqual(input, clauseSelector);
}
