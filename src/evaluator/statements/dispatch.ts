import type { StatementListItem } from '../../parser/index.ts';
import { EMPTY, type Evaluator, type StatementResult } from '../../spec/index.ts';
import { evaluateClassDeclaration } from '../classes/class-syntax.ts';
import { evaluateModuleDeclaration } from '../modules/module-items.ts';
import { at } from '../position.ts';
import { direct, suspendable } from '../suspension.ts';
import { Evaluation_Block } from './blocks.ts';
import { Evaluation_Declaration, Evaluation_FunctionDeclaration } from './declarations.ts';
import { LabelledEvaluation } from './labels.ts';
import {
  Evaluation_ExpressionStatement,
  Evaluation_If,
  Evaluation_IfElse,
  Evaluation_Jump,
  Evaluation_Return,
  Evaluation_Throw,
  Evaluation_With,
} from './simple.ts';
import { Evaluation_Try } from './try.ts';

export const NO_LABELS: readonly string[] = [];

/** Evaluation of any statement or declaration. */
export function* evaluateStatement(node: StatementListItem): Evaluator<StatementResult> {
  if (suspendable && !node.suspends) return direct(dispatchStatement(node));
  return yield* dispatchStatement(node);
}

/**
 * @covers sec-statement-semantics-runtime-semantics-evaluation
 * @covers sec-empty-statement-runtime-semantics-evaluation
 * @covers sec-debugger-statement-runtime-semantics-evaluation
 * @covers sec-labelled-statements-runtime-semantics-evaluation
 */
function* dispatchStatement(node: StatementListItem): Evaluator<StatementResult> {
  at(node);
  switch (node.type) {
    case 'ExpressionStatement':
      return yield* Evaluation_ExpressionStatement(node);
    case 'ReturnStatement':
      return yield* Evaluation_Return(node);
    case 'IfStatement':
      return node.alternate ? yield* Evaluation_IfElse(node) : yield* Evaluation_If(node);
    case 'VariableDeclaration':
      return yield* Evaluation_Declaration(node);
    case 'BlockStatement':
      return yield* Evaluation_Block(node);
    case 'ForStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'SwitchStatement':
    case 'ForInStatement':
    case 'DoWhileStatement':
    case 'LabeledStatement':
      return yield* LabelledEvaluation(node, NO_LABELS);
    case 'BreakStatement':
    case 'ContinueStatement':
      return Evaluation_Jump(node);
    case 'FunctionDeclaration':
      return Evaluation_FunctionDeclaration(node);
    case 'TryStatement':
      return yield* Evaluation_Try(node);
    case 'ThrowStatement':
      return yield* Evaluation_Throw(node);
    case 'ClassDeclaration':
      return yield* evaluateClassDeclaration(node);
    case 'WithStatement':
      return yield* Evaluation_With(node);
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportAllDeclaration':
      return yield* evaluateModuleDeclaration(node);
    case 'EmptyStatement':
    case 'DebuggerStatement':
      return EMPTY;
  }
}
