import {
  BoundNames,
  type DoWhileStatement,
  type Expression,
  type ForStatement,
  IsConstantDeclaration,
  lexicalScopeOf,
  type VariableDeclaration,
  type WhileStatement,
} from '../../parser/index.ts';
import {
  agent,
  completionValue,
  type Evaluator,
  fastPaths,
  GetValue,
  isAbrupt,
  isEmpty,
  NewDeclarativeEnvironment,
  propagate,
  type StatementResult,
  type ThrowCompletion,
  ToBoolean,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { loopInScope, repeat } from '../fast-paths/iteration.ts';
import { templateOf } from '../fast-paths/scopes.ts';
import { Completion } from '../suspension.ts';
import { disposeEnvironment } from './blocks.ts';
import { Evaluation_Declaration, Evaluation_VariableDeclarationList } from './declarations.ts';
import { evaluateStatement } from './dispatch.ts';

/**
 * @spec sec-loopcontinues
 * @shortcut evaluator/fast-paths/iteration.ts
 */
export function LoopContinues(completion: StatementResult | ThrowCompletion, labelSet: readonly string[]): boolean {
  // 1.
  if (!isAbrupt(completion)) return true;
  // 2. break, return and throw all end the loop
  if (completion.type !== 'continue') return false;
  // 3.
  if (completion.target === undefined) return true;
  // 4. a `continue` with a label is for the loop that carries the label
  if (labelSet.includes(completion.target)) return true;
  // 5.
  return false;
}

/**
 * @spec sec-runtime-semantics-dowhileloopevaluation
 * @shortcut evaluator/fast-paths/iteration.ts
 */
export function* DoWhileLoopEvaluation(
  node: DoWhileStatement,
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  if (fastPaths) return yield* repeat(node, false, labelSet);
  // 1.
  let iterationResult: Value = undefined;
  // 2.
  for (;;) {
    // 2.a. the body runs before the test, so at least once
    const stmtResult = yield* evaluateStatement(node.body);
    // 2.b. a `continue` goes to the test, not to the top
    if (!LoopContinues(stmtResult, labelSet)) return UpdateEmpty(stmtResult, iterationResult);
    // 2.c.
    if (hasValue(stmtResult)) iterationResult = completionValue(stmtResult) as Value;
    // 2.d.
    const exprRef = yield* Evaluation(node.test);
    // 2.e.
    const exprValue = GetValue(exprRef);
    // 2.f.
    if (!ToBoolean(exprValue)) return iterationResult;
  }
}

/**
 * @spec sec-runtime-semantics-whileloopevaluation
 * @shortcut evaluator/fast-paths/iteration.ts
 */
export function* WhileLoopEvaluation(node: WhileStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  if (fastPaths) return yield* repeat(node, false, labelSet);
  // 1.
  let iterationResult: Value = undefined;
  // 2.
  for (;;) {
    // 2.a.
    const exprRef = yield* Evaluation(node.test);
    // 2.b.
    const exprValue = GetValue(exprRef);
    // 2.c. the loop goes on as long as the test is truthy
    if (!ToBoolean(exprValue)) return iterationResult;
    // 2.d.
    const stmtResult = yield* evaluateStatement(node.body);
    // 2.e.
    if (!LoopContinues(stmtResult, labelSet)) return UpdateEmpty(stmtResult, iterationResult);
    // 2.f.
    if (hasValue(stmtResult)) iterationResult = completionValue(stmtResult) as Value;
  }
}

export function hasValue(result: StatementResult): boolean {
  return !isEmpty(completionValue(result));
}

export function* ForLoopEvaluation(node: ForStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  const { init } = node;
  if (init?.type !== 'VariableDeclaration') return yield* ForLoopEvaluation_Expression(node, labelSet);
  if (init.kind === 'var') return yield* ForLoopEvaluation_Var(node, labelSet);
  if (fastPaths) {
    const template = templateOf(lexicalScopeOf(init));
    if (template !== null) return yield* loopInScope(node, template, labelSet);
  }
  return yield* ForLoopEvaluation_Lexical(node, labelSet);
}

/** @spec sec-runtime-semantics-forloopevaluation ForStatement : for ( Expression? ; Expression? ; Expression? ) Statement */
function* ForLoopEvaluation_Expression(node: ForStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  // 1.
  if (node.init) {
    // 1.a.
    const exprRef = yield* Evaluation(node.init as Expression);
    // 1.b.
    GetValue(exprRef);
  }
  // 2-4.
  return yield* ForBodyEvaluation(node, [], labelSet);
}

/** @spec sec-runtime-semantics-forloopevaluation ForStatement : for ( var VariableDeclarationList ; Expression? ; Expression? ) Statement */
function* ForLoopEvaluation_Var(node: ForStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  // 1.
  yield* Evaluation_VariableDeclarationList(node.init as VariableDeclaration);
  // 2-4. a var is not copied: all the turns, and all closures made in them, share one variable
  return yield* ForBodyEvaluation(node, [], labelSet);
}

/**
 * @spec sec-runtime-semantics-forloopevaluation ForStatement : for ( LexicalDeclaration
 * @shortcut evaluator/fast-paths/iteration.ts
 */
function* ForLoopEvaluation_Lexical(node: ForStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  const context = agent.running;
  const declaration = node.init as VariableDeclaration;
  // 1.
  const oldEnv = context.lexicalEnvironment;
  // 2. the loop's variables are gone once it ends
  const loopEnv = NewDeclarativeEnvironment(oldEnv);
  // 3.
  const isConst = IsConstantDeclaration(declaration);
  // 4.
  const boundNames = BoundNames(declaration);
  // 5.
  for (const name of boundNames) {
    // 5.a.
    if (isConst) {
      // 5.a.i.
      loopEnv.CreateImmutableBinding(name, true);
    } else {
      // 5.b.
      // 5.b.i.
      loopEnv.CreateMutableBinding(name, false);
    }
  }
  // 6.
  context.lexicalEnvironment = loopEnv;
  // 7.
  let forDecl: StatementResult | ThrowCompletion = yield* Completion(Evaluation_Declaration(declaration));
  // 8.
  if (isAbrupt(forDecl)) {
    // 8.a-b.
    forDecl = yield* disposeEnvironment(loopEnv, forDecl);
    // 8.c.
    context.lexicalEnvironment = oldEnv;
    // 8.d.
    return propagate(forDecl);
  }
  // 9. each turn gets its own copy of a let; a const needs none
  const perIterationLets = isConst ? [] : boundNames;
  // 10-12.
  let bodyResult = yield* Completion(ForBodyEvaluation(node, perIterationLets, labelSet));
  // 13-14.
  bodyResult = yield* disposeEnvironment(loopEnv, bodyResult);
  // 15.
  context.lexicalEnvironment = oldEnv;
  // 16.
  return propagate(bodyResult);
}

/**
 * @spec sec-forbodyevaluation
 * @shortcut evaluator/fast-paths/iteration.ts
 */
function* ForBodyEvaluation(
  node: ForStatement,
  perIterationBindings: readonly string[],
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  if (fastPaths) return yield* repeat(node, perIterationBindings.length > 0, labelSet);
  // 1.
  let iterationResult: Value = undefined;
  // 2. even the first turn gets a copy, so a closure made in the declaration sees none of the turns
  CreatePerIterationEnvironment(perIterationBindings);
  // 3.
  for (;;) {
    // 3.a.
    if (node.test) {
      // 3.a.i.
      const testRef = yield* Evaluation(node.test);
      // 3.a.ii.
      const testValue = GetValue(testRef);
      // 3.a.iii. the loop goes on as long as the test is truthy
      if (!ToBoolean(testValue)) return iterationResult;
    }
    // 3.b.
    const result = yield* evaluateStatement(node.body);
    // 3.c. a `continue` still runs the increment
    if (!LoopContinues(result, labelSet)) return UpdateEmpty(result, iterationResult);
    // 3.d.
    if (hasValue(result)) iterationResult = completionValue(result) as Value;
    // 3.e. a let is copied before the increment, so a closure keeps the value of its own turn
    CreatePerIterationEnvironment(perIterationBindings);
    // 3.f.
    if (node.update) {
      // 3.f.i.
      const incRef = yield* Evaluation(node.update);
      // 3.f.ii.
      GetValue(incRef);
    }
  }
}

/**
 * @spec sec-createperiterationenvironment
 * @shortcut evaluator/fast-paths/iteration.ts
 */
function CreatePerIterationEnvironment(perIterationBindings: readonly string[]): void {
  // 1. only the variables of a `for (let …)` are copied
  if (perIterationBindings.length > 0) {
    // 1.a.
    const lastIterationEnv = agent.running.lexicalEnvironment;
    // 1.b-d. beside the last turn's scope, not inside it
    const thisIterationEnv = NewDeclarativeEnvironment(lastIterationEnv.outerEnv);
    // 1.e.
    for (const name of perIterationBindings) {
      // 1.e.i.
      thisIterationEnv.CreateMutableBinding(name, false);
      // 1.e.ii.
      const lastValue = lastIterationEnv.GetBindingValue(name, true);
      // 1.e.iii. a new variable, which starts with the old one's value
      thisIterationEnv.InitializeBinding(name, lastValue);
    }
    // 1.f.
    agent.running.lexicalEnvironment = thisIterationEnv;
  }
  // 2.
}
