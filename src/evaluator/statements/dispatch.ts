import type { StatementListItem } from '../../parser/index.ts';
import { type Evaluator, fastPaths, type StatementResult } from '../../spec/index.ts';
import { evaluateClassDeclaration } from '../classes/class-syntax.ts';
import { runStatement } from '../fast-paths/statements.ts';
import { evaluateModuleDeclaration } from '../modules/module-items.ts';
import { at } from '../position.ts';
import { direct, suspendable } from '../suspension.ts';
import { Evaluation_Block, Evaluation_EmptyBlock } from './blocks.ts';
import { Evaluation_Declaration, Evaluation_HoistableFunction, Evaluation_OtherHoistable } from './declarations.ts';
import { Evaluation_Breakable, Evaluation_Labelled } from './labels.ts';
import {
  Evaluation_BareReturn,
  Evaluation_Break,
  Evaluation_BreakToLabel,
  Evaluation_Continue,
  Evaluation_ContinueToLabel,
  Evaluation_Debugger,
  Evaluation_EmptyStatement,
  Evaluation_ExpressionStatement,
  Evaluation_If,
  Evaluation_IfElse,
  Evaluation_Return,
  Evaluation_Throw,
  Evaluation_With,
} from './simple.ts';
import { Evaluation_Try } from './try.ts';

export const NO_LABELS: readonly string[] = [];

/** Evaluation of any statement or declaration. */
export function* evaluateStatement(node: StatementListItem): Evaluator<StatementResult> {
  if (suspendable && !node.suspends) return fastPaths ? direct(runStatement(node)) : direct(dispatchStatement(node));
  return fastPaths ? yield* runStatement(node) : yield* dispatchStatement(node);
}

export function* dispatchStatement(node: StatementListItem): Evaluator<StatementResult> {
  at(node);
  switch (node.type) {
    case 'ExpressionStatement':
      return yield* Evaluation_ExpressionStatement(node);
    case 'ReturnStatement':
      return node.argument ? yield* Evaluation_Return(node) : Evaluation_BareReturn();
    case 'IfStatement':
      return node.alternate ? yield* Evaluation_IfElse(node) : yield* Evaluation_If(node);
    case 'VariableDeclaration':
      return yield* Evaluation_Declaration(node);
    case 'BlockStatement':
      return node.body.length === 0 ? Evaluation_EmptyBlock() : yield* Evaluation_Block(node);
    case 'ForStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'SwitchStatement':
    case 'ForInStatement':
    case 'DoWhileStatement':
      return yield* Evaluation_Breakable(node);
    case 'LabeledStatement':
      return yield* Evaluation_Labelled(node);
    case 'BreakStatement':
      return node.label ? Evaluation_BreakToLabel(node) : Evaluation_Break();
    case 'ContinueStatement':
      return node.label ? Evaluation_ContinueToLabel(node) : Evaluation_Continue();
    case 'FunctionDeclaration':
      return node.async || node.generator ? Evaluation_OtherHoistable() : Evaluation_HoistableFunction(node);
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
      return Evaluation_EmptyStatement();
    case 'DebuggerStatement':
      return Evaluation_Debugger();
  }
}
