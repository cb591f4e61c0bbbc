import { type Expression, lexicalScopeOf, type SwitchCase, type SwitchStatement } from '../../parser/index.ts';
import {
  agent,
  completionValue,
  type Empty,
  EMPTY,
  type Evaluator,
  fastPaths,
  GetValue,
  isAbrupt,
  IsStrictlyEqual,
  NewDeclarativeEnvironment,
  propagate,
  type StatementResult,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { runSwitch } from '../fast-paths/statements.ts';
import { Completion } from '../suspension.ts';
import { BlockDeclarationInstantiation, Evaluation_StatementList } from './blocks.ts';
import { hasValue } from './loops.ts';

/**
 * @spec sec-switch-statement-runtime-semantics-evaluation SwitchStatement
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function* Evaluation_Switch(node: SwitchStatement): Evaluator<StatementResult> {
  if (fastPaths && lexicalScopeOf(node).lexicalBindings.length === 0) return yield* runSwitch(node);
  const context = agent.running;
  // 1.
  const exprRef = yield* Evaluation(node.discriminant);
  // 2.
  const switchValue = GetValue(exprRef);
  // 3.
  const oldEnv = context.lexicalEnvironment;
  // 4. all the cases share one scope
  const blockEnv = NewDeclarativeEnvironment(oldEnv);
  // 5.
  BlockDeclarationInstantiation(node, blockEnv);
  // 6.
  context.lexicalEnvironment = blockEnv;
  // 7-8.
  const blockResult = yield* Completion(CaseBlockEvaluation(node, switchValue));
  // 9.
  context.lexicalEnvironment = oldEnv;
  // 10.
  return propagate(blockResult);
}

function* CaseBlockEvaluation({ cases }: SwitchStatement, input: Value): Evaluator<StatementResult> {
  if (cases.length === 0) return CaseBlockEvaluation_Empty();
  const defaultIndex = cases.findIndex(({ test }) => !test);
  if (defaultIndex < 0) return yield* CaseBlockEvaluation_Cases(cases, input);
  return yield* CaseBlockEvaluation_WithDefault(cases, defaultIndex, input);
}

/**
 * @spec sec-runtime-semantics-caseblockevaluation CaseBlock : { }
 * @shortcut evaluator/fast-paths/statements.ts
 */
function CaseBlockEvaluation_Empty(): Value {
  // 1.
  return undefined;
}

/**
 * @spec sec-runtime-semantics-caseblockevaluation CaseBlock : { CaseClauses }
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* CaseBlockEvaluation_Cases(caseClauses: readonly SwitchCase[], input: Value): Evaluator<StatementResult> {
  // 1-2.
  let resultValue: Value = undefined;
  // 3.
  let found = false;
  // 4.
  for (const clause of caseClauses) {
    // 4.a. after a match, no more cases are compared
    if (!found) {
      // 4.a.i.
      found = yield* CaseClauseIsSelected(clause, input);
    }
    // 4.b. from the match on, every clause runs, until a `break`
    if (found) {
      // 4.b.i.
      const completion = yield* Evaluation_Clause(clause);
      // 4.b.ii.
      if (hasValue(completion)) resultValue = completionValue(completion) as Value;
      // 4.b.iii. only a jump keeps it from falling through
      if (isAbrupt(completion)) return UpdateEmpty(completion, resultValue);
    }
  }
  // 5.
  return resultValue;
}

/**
 * @spec sec-runtime-semantics-caseblockevaluation CaseBlock : { CaseClauses? DefaultClause CaseClauses? }
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* CaseBlockEvaluation_WithDefault(
  cases: readonly SwitchCase[],
  defaultIndex: number,
  input: Value,
): Evaluator<StatementResult> {
  // 1.
  let resultValue: Value = undefined;
  // 2-3.
  const caseClauses = cases.slice(0, defaultIndex);
  // 4.
  let found = false;
  // 5.
  for (const clause of caseClauses) {
    // 5.a. after a match, no more cases are compared
    if (!found) {
      // 5.a.i.
      found = yield* CaseClauseIsSelected(clause, input);
    }
    // 5.b. from the match on, every clause runs, until a `break`
    if (found) {
      // 5.b.i.
      const completion = yield* Evaluation_Clause(clause);
      // 5.b.ii.
      if (hasValue(completion)) resultValue = completionValue(completion) as Value;
      // 5.b.iii. only a jump keeps it from falling through
      if (isAbrupt(completion)) return UpdateEmpty(completion, resultValue);
    }
  }
  // 6.
  let foundInB = false;
  // 7-8.
  const secondCaseClauses = cases.slice(defaultIndex + 1);
  // 9. `default` is the last resort wherever it stands, so the cases below it get their turn first
  if (!found) {
    // 9.a.
    for (const clause of secondCaseClauses) {
      // 9.a.i.
      if (!foundInB) {
        // 9.a.i.1.
        foundInB = yield* CaseClauseIsSelected(clause, input);
      }
      // 9.a.ii. from the match on, every clause runs, until a `break`
      if (foundInB) {
        // 9.a.ii.1.
        const completion = yield* Evaluation_Clause(clause);
        // 9.a.ii.2.
        if (hasValue(completion)) resultValue = completionValue(completion) as Value;
        // 9.a.ii.3. only a jump keeps it from falling through
        if (isAbrupt(completion)) return UpdateEmpty(completion, resultValue);
      }
    }
  }
  // 10.
  if (foundInB) return resultValue;
  // 11. reached when no case matches, or by falling through from above
  const defaultR = yield* Evaluation_Clause(cases[defaultIndex]);
  // 12.
  if (hasValue(defaultR)) resultValue = completionValue(defaultR) as Value;
  // 13. only a jump keeps it from falling through
  if (isAbrupt(defaultR)) return UpdateEmpty(defaultR, resultValue);
  // 14.
  // 15. `default` falls through like any other clause
  for (const clause of secondCaseClauses) {
    // 15.a.
    const completion = yield* Evaluation_Clause(clause);
    // 15.b.
    if (hasValue(completion)) resultValue = completionValue(completion) as Value;
    // 15.c.
    if (isAbrupt(completion)) return UpdateEmpty(completion, resultValue);
  }
  // 16.
  return resultValue;
}

/**
 * @spec sec-runtime-semantics-caseclauseisselected
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* CaseClauseIsSelected(caseClauseNode: SwitchCase, input: Value): Evaluator<boolean> {
  // 1.
  // 2.
  const exprRef = yield* Evaluation(caseClauseNode.test as Expression);
  // 3.
  const clauseSelector = GetValue(exprRef);
  // 4. as with ===, nothing is converted, and NaN matches no case
  return IsStrictlyEqual(input, clauseSelector);
}

function* Evaluation_Clause(node: SwitchCase): Evaluator<StatementResult> {
  if (node.consequent.length === 0) return node.test ? Evaluation_EmptyCase() : Evaluation_EmptyDefault();
  return node.test ? yield* Evaluation_Case(node) : yield* Evaluation_Default(node);
}

/**
 * @spec sec-switch-statement-runtime-semantics-evaluation CaseClause : case Expression :
 * @shortcut evaluator/fast-paths/statements.ts
 */
function Evaluation_EmptyCase(): Empty {
  // 1.
  return EMPTY;
}

/**
 * @spec sec-switch-statement-runtime-semantics-evaluation CaseClause : case Expression : StatementList
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_Case(node: SwitchCase): Evaluator<StatementResult> {
  // 1.
  return yield* Evaluation_StatementList(node.consequent);
}

/**
 * @spec sec-switch-statement-runtime-semantics-evaluation DefaultClause : default :
 * @shortcut evaluator/fast-paths/statements.ts
 */
function Evaluation_EmptyDefault(): Empty {
  // 1.
  return EMPTY;
}

/**
 * @spec sec-switch-statement-runtime-semantics-evaluation DefaultClause : default : StatementList
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_Default(node: SwitchCase): Evaluator<StatementResult> {
  // 1.
  return yield* Evaluation_StatementList(node.consequent);
}
