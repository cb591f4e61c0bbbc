import type { LabeledStatement, Statement } from '../../parser/index.ts';
import { type Evaluator, JumpCompletion, type StatementResult, UpdateEmpty } from '../../spec/index.ts';
import { evaluateStatement } from './dispatch.ts';
import { ForInOfLoopEvaluation } from './for-in-of.ts';
import { DoWhileLoopEvaluation, ForLoopEvaluation, WhileLoopEvaluation } from './loops.ts';
import { Evaluation_Switch } from './switch.ts';

/**
 * @covers sec-runtime-semantics-labelledevaluation
 * @covers sec-runtime-semantics-loopevaluation
 */
export function* LabelledEvaluation(node: Statement, labelSet: readonly string[]): Evaluator<StatementResult> {
  switch (node.type) {
    case 'ForStatement':
      return endAtBreak(yield* ForLoopEvaluation(node, labelSet));
    case 'ForInStatement':
    case 'ForOfStatement':
      return endAtBreak(yield* ForInOfLoopEvaluation(node, labelSet));
    case 'WhileStatement':
      return endAtBreak(yield* WhileLoopEvaluation(node, labelSet));
    case 'DoWhileStatement':
      return endAtBreak(yield* DoWhileLoopEvaluation(node, labelSet));
    case 'SwitchStatement':
      return endAtBreak(yield* Evaluation_Switch(node));
    case 'LabeledStatement':
      return yield* LabelledEvaluation_Label(node, labelSet);
    default:
      return yield* evaluateStatement(node);
  }
}

function isBreakTo(result: StatementResult, label: string | undefined): result is JumpCompletion & { type: 'break' } {
  return result instanceof JumpCompletion && result.type === 'break' && result.target === label;
}

/** A `break` without a label ends at the nearest loop or switch. */
function endAtBreak(stmtResult: StatementResult): StatementResult {
  return isBreakTo(stmtResult, undefined) ? UpdateEmpty(stmtResult.value, undefined) : stmtResult;
}

/** @spec sec-runtime-semantics-labelledevaluation LabelledStatement */
function* LabelledEvaluation_Label(node: LabeledStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  // 1.
  const label = node.label.name;
  // 2-3.
  const stmtResult = yield* LabelledEvaluation(node.body, [...labelSet, label]);
  // 4-4.
  if (isBreakTo(stmtResult, label)) return stmtResult.value;
  // 5.
  return stmtResult;
}
