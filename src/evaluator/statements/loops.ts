import {
  type DoWhileStatement,
  type ForStatement,
  IsConstantDeclaration,
  lexicalScopeOf,
  type VariableDeclaration,
  type WhileStatement,
} from '../../parser/index.ts';
import {
  agent,
  completionValue,
  type DeclarativeEnvironment,
  type Evaluator,
  fastPaths,
  isAbrupt,
  isEmpty,
  NewDeclarativeEnvironment,
  type StatementResult,
  type ThrowCompletion,
  ToBoolean,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { loopInOneEnvironment } from '../fast-paths/iteration.ts';
import { templateOf } from '../fast-paths/scopes.ts';
import { Completion } from '../suspension.ts';
import { createLexicalBindings, disposeEnvironment } from './blocks.ts';
import { Evaluation_Declaration } from './declarations.ts';
import { evaluateStatement } from './dispatch.ts';

/** @spec sec-loopcontinues */
export function LoopContinues(completion: StatementResult | ThrowCompletion, labelSet: readonly string[]): boolean {
  // 1.
  if (!isAbrupt(completion)) return true;
  // 2.
  if (completion.type !== 'continue') return false;
  // 3-5.
  return completion.target === undefined || labelSet.includes(completion.target);
}

/** The value of a loop so far: that of the last iteration that had one. */
export function latestValue(result: StatementResult, previous: Value): Value {
  const value = completionValue(result);
  return isEmpty(value) ? previous : value;
}

/** @spec sec-runtime-semantics-dowhileloopevaluation */
export function* DoWhileLoopEvaluation(
  node: DoWhileStatement,
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  // 1.
  let iterationResult: Value = undefined;
  // 2.
  for (;;) {
    // 2.a.
    const stmtResult = yield* evaluateStatement(node.body);
    // 2.b.
    if (!LoopContinues(stmtResult, labelSet)) return UpdateEmpty(stmtResult, iterationResult);
    // 2.c.
    iterationResult = latestValue(stmtResult, iterationResult);
    // 2.d-e.
    const exprValue = yield* evaluateValue(node.test);
    // 2.f.
    if (!ToBoolean(exprValue)) return iterationResult;
  }
}

/** @spec sec-runtime-semantics-whileloopevaluation */
export function* WhileLoopEvaluation(node: WhileStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  // 1.
  let iterationResult: Value = undefined;
  // 2.
  for (;;) {
    // 2.a-b.
    const exprValue = yield* evaluateValue(node.test);
    // 2.c.
    if (!ToBoolean(exprValue)) return iterationResult;
    // 2.d.
    const stmtResult = yield* evaluateStatement(node.body);
    // 2.e.
    if (!LoopContinues(stmtResult, labelSet)) return UpdateEmpty(stmtResult, iterationResult);
    // 2.f.
    iterationResult = latestValue(stmtResult, iterationResult);
  }
}

/** @covers sec-runtime-semantics-forloopevaluation */
export function* ForLoopEvaluation(node: ForStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  const { init } = node;
  if (init?.type === 'VariableDeclaration') {
    if (init.kind !== 'var') return yield* ForLoopEvaluation_Lexical(node, labelSet);
    yield* Evaluation_Declaration(init);
  } else if (init) {
    yield* evaluateValue(init);
  }
  return yield* ForBodyEvaluation(node, [], labelSet);
}

/** @spec sec-runtime-semantics-forloopevaluation ForStatement : for ( LexicalDeclaration */
function* ForLoopEvaluation_Lexical(node: ForStatement, labelSet: readonly string[]): Evaluator<StatementResult> {
  const context = agent.running;
  const declaration = node.init as VariableDeclaration;
  const scope = lexicalScopeOf(declaration);
  const template = fastPaths && !node.hasClosures ? templateOf(scope) : null;
  if (fastPaths && template !== null) return yield* loopInOneEnvironment(node, template, labelSet);
  // 1.
  const oldEnv = context.lexicalEnvironment;
  // 2.
  const loopEnv = NewDeclarativeEnvironment(oldEnv);
  // 3-5.
  createLexicalBindings(scope, loopEnv);
  // 6.
  context.lexicalEnvironment = loopEnv;
  try {
    // 7.
    const forDecl = yield* Completion(Evaluation_Declaration(declaration));
    // 8.
    if (isAbrupt(forDecl)) {
      // 8.a-d.
      return yield* disposeEnvironment(loopEnv, forDecl);
    }
    // 9. each iteration gets its own copy of a `let`
    const perIterationLets = IsConstantDeclaration(declaration) ? [] : scope.lexicalBindings.map(({ name }) => name);
    // 10-12.
    const bodyResult = yield* Completion(ForBodyEvaluation(node, perIterationLets, labelSet));
    // 13-14.
    return yield* disposeEnvironment(loopEnv, bodyResult);
  } finally {
    // 15-16.
    context.lexicalEnvironment = oldEnv;
  }
}

/** @spec sec-forbodyevaluation */
export function* ForBodyEvaluation(
  node: ForStatement,
  perIterationBindings: readonly string[],
  labelSet: readonly string[],
): Evaluator<StatementResult> {
  // 1.
  let iterationResult: Value = undefined;
  // 2.
  CreatePerIterationEnvironment(perIterationBindings);
  // 3.
  for (;;) {
    // 3.a.
    if (node.test) {
      // 3.a.i-ii.
      const testValue = yield* evaluateValue(node.test);
      // 3.a.iii.
      if (!ToBoolean(testValue)) return iterationResult;
    }
    // 3.b.
    const result = yield* evaluateStatement(node.body);
    // 3.c.
    if (!LoopContinues(result, labelSet)) return UpdateEmpty(result, iterationResult);
    // 3.d.
    iterationResult = latestValue(result, iterationResult);
    // 3.e. the copy is made before the increment
    CreatePerIterationEnvironment(perIterationBindings);
    // 3.f.
    if (node.update) {
      // 3.f.i-ii.
      yield* evaluateValue(node.update);
    }
  }
}

/** @spec sec-createperiterationenvironment */
function CreatePerIterationEnvironment(perIterationBindings: readonly string[]): void {
  // 1.
  if (perIterationBindings.length > 0) {
    // 1.a.
    const lastIterationEnv = agent.running.lexicalEnvironment as DeclarativeEnvironment;
    // 1.b-d.
    const thisIterationEnv = NewDeclarativeEnvironment(lastIterationEnv.outerEnv);
    // 1.e-e. the same bindings, with the values that they have now
    thisIterationEnv.layout = lastIterationEnv.layout;
    thisIterationEnv.values = lastIterationEnv.values.slice();
    // 1.f.
    agent.running.lexicalEnvironment = thisIterationEnv;
  }
  // 2.
}
