import type {
  DoWhileStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  FunctionDeclaration,
  LabeledStatement,
  Statement,
  SwitchStatement,
  WhileStatement,
} from '../../parser/index.ts';
import { type Evaluator, isEmpty, JumpCompletion, type StatementResult } from '../../spec/index.ts';
import { Evaluation_FunctionDeclaration } from './declarations.ts';
import { evaluateStatement, NO_LABELS } from './dispatch.ts';
import { ForInOfLoopEvaluation } from './for-in-of.ts';
import { DoWhileLoopEvaluation, ForLoopEvaluation, WhileLoopEvaluation } from './loops.ts';
import { Evaluation_Switch } from './switch.ts';

type IterationStatement = DoWhileStatement | WhileStatement | ForStatement | ForInStatement | ForOfStatement;
type Labels = readonly string[];

/** @spec sec-statement-semantics-runtime-semantics-evaluation BreakableStatement */
export function* Evaluation_Breakable(node: IterationStatement | SwitchStatement): Evaluator<StatementResult> {
  // 1-2.
  return node.type === 'SwitchStatement'
    ? yield* LabelledEvaluation_Switch(node)
    : yield* LabelledEvaluation_Loop(node, NO_LABELS);
}

/** @spec sec-labelled-statements-runtime-semantics-evaluation LabelledStatement : LabelIdentifier : LabelledItem */
export function* Evaluation_Labelled(node: LabeledStatement): Evaluator<StatementResult> {
  // 1.
  return yield* LabelledEvaluation_Label(node, NO_LABELS);
}

function* LabelledEvaluation(node: Statement, labelSet: Labels): Evaluator<StatementResult> {
  switch (node.type) {
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return yield* LabelledEvaluation_Loop(node, labelSet);
    case 'SwitchStatement':
      return yield* LabelledEvaluation_Switch(node);
    case 'LabeledStatement':
      return yield* LabelledEvaluation_Label(node, labelSet);
    case 'FunctionDeclaration':
      return LabelledEvaluation_Function(node);
    default:
      return yield* LabelledEvaluation_Statement(node);
  }
}

function isBreak(result: StatementResult): result is JumpCompletion & { type: 'break' } {
  return result instanceof JumpCompletion && result.type === 'break';
}

/**
 * @spec sec-runtime-semantics-labelledevaluation BreakableStatement : IterationStatement
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* LabelledEvaluation_Loop(node: IterationStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1.
  let stmtResult = yield* LoopEvaluation(node, labelSet);
  // 2.
  if (isBreak(stmtResult)) {
    // 2.a. a `break` with no label ends at the nearest loop or switch; one with a label goes on outward
    if (stmtResult.target === undefined) {
      // 2.a.i-ii.
      stmtResult = isEmpty(stmtResult.value) ? undefined : stmtResult.value;
    }
  }
  // 3.
  return stmtResult;
}

/** @spec sec-runtime-semantics-labelledevaluation BreakableStatement : SwitchStatement */
function* LabelledEvaluation_Switch(node: SwitchStatement): Evaluator<StatementResult> {
  // 1.
  let stmtResult = yield* Evaluation_Switch(node);
  // 2.
  if (isBreak(stmtResult)) {
    // 2.a. a `break` with no label ends at the nearest loop or switch; one with a label goes on outward
    if (stmtResult.target === undefined) {
      // 2.a.i-ii.
      stmtResult = isEmpty(stmtResult.value) ? undefined : stmtResult.value;
    }
  }
  // 3.
  return stmtResult;
}

/** @spec sec-runtime-semantics-labelledevaluation LabelledStatement */
function* LabelledEvaluation_Label(node: LabeledStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1.
  const label = node.label.name;
  // 2-3. a loop learns its labels, so that it can tell which `continue` is meant for it
  let stmtResult = yield* LabelledEvaluation(node.body, [...labelSet, label]);
  // 4. only a `break` that names this label ends here
  if (isBreak(stmtResult) && stmtResult.target === label) {
    // 4.a.
    stmtResult = stmtResult.value;
  }
  // 5.
  return stmtResult;
}

/** @spec sec-runtime-semantics-labelledevaluation LabelledItem : FunctionDeclaration */
function LabelledEvaluation_Function(node: FunctionDeclaration): StatementResult {
  // 1.
  return Evaluation_FunctionDeclaration(node);
}

/** @spec sec-runtime-semantics-labelledevaluation Statement */
function* LabelledEvaluation_Statement(node: Statement): Evaluator<StatementResult> {
  // 1.
  return yield* evaluateStatement(node);
}

function* LoopEvaluation(node: IterationStatement, labelSet: Labels): Evaluator<StatementResult> {
  if (node.type === 'ForStatement') return yield* LoopEvaluation_For(node, labelSet);
  if (node.type === 'WhileStatement') return yield* LoopEvaluation_While(node, labelSet);
  return node.type === 'DoWhileStatement'
    ? yield* LoopEvaluation_DoWhile(node, labelSet)
    : yield* LoopEvaluation_ForInOf(node, labelSet);
}

/** @spec sec-runtime-semantics-loopevaluation IterationStatement : DoWhileStatement */
function* LoopEvaluation_DoWhile(node: DoWhileStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1.
  return yield* DoWhileLoopEvaluation(node, labelSet);
}

/** @spec sec-runtime-semantics-loopevaluation IterationStatement : WhileStatement */
function* LoopEvaluation_While(node: WhileStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1.
  return yield* WhileLoopEvaluation(node, labelSet);
}

/** @spec sec-runtime-semantics-loopevaluation IterationStatement : ForStatement */
function* LoopEvaluation_For(node: ForStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1.
  return yield* ForLoopEvaluation(node, labelSet);
}

/** @spec sec-runtime-semantics-loopevaluation IterationStatement : ForInOfStatement */
function* LoopEvaluation_ForInOf(node: ForInStatement | ForOfStatement, labelSet: Labels): Evaluator<StatementResult> {
  // 1.
  return yield* ForInOfLoopEvaluation(node, labelSet);
}
