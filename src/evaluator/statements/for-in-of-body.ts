import {
  type Expression,
  type ForInStatement,
  type Identifier,
  IsDestructuring,
  isWebCompatTarget,
  lexicalScopeOf,
  type Pattern,
  type Statement,
  type VariableDeclaration,
} from '../../parser/index.ts';
import {
  type Abrupt,
  agent,
  Call,
  completionOf,
  completionValue,
  type DeclarativeEnvironment,
  type Evaluator,
  fastPaths,
  InitializeReferencedBinding,
  isAbrupt,
  isEmpty,
  IteratorClose,
  IteratorComplete,
  type IteratorRecord,
  IteratorValue,
  NewDeclarativeEnvironment,
  propagate,
  PutValue,
  type Reference,
  requireObject,
  ResolveBinding,
  type StatementResult,
  ThrowCompletion,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { throwCallAsTarget } from '../expressions/assignment.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { loopOverValues } from '../fast-paths/iteration.ts';
import { templateOf } from '../fast-paths/scopes.ts';
import { AsyncIteratorClose } from '../generators/async-cleanup.ts';
import { Await } from '../generators/async-function.ts';
import { DestructuringAssignmentEvaluation } from '../patterns/assignment.ts';
import { BindingInitialization } from '../patterns/binding.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { disposeEnvironment } from './blocks.ts';
import { addResourceFor, bindingKindOf } from './declarations.ts';
import { evaluateStatement } from './dispatch.ts';
import { LoopContinues } from './loops.ts';

type LhsKind = 'assignment' | 'var-binding' | 'lexical-binding';

/**
 * @spec sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset
 * @shortcut evaluator/fast-paths/iteration.ts
 */
export function* ForInOfBodyEvaluation(
  lhs: ForInStatement['left'],
  stmt: Statement,
  iteratorRecord: IteratorRecord,
  iterationKind: 'enumerate' | 'iterate',
  lhsKind: LhsKind,
  labelSet: readonly string[],
  iteratorKind?: 'sync' | 'async',
): Evaluator<StatementResult> {
  if (fastPaths && lhs.type === 'VariableDeclaration' && iteratorKind !== 'async') {
    const template = lhs.kind === 'var' ? undefined : templateOf(lexicalScopeOf(lhs));
    if (template !== null) return yield* loopOverValues(lhs, template, stmt, iteratorRecord, iterationKind, labelSet);
  }
  const context = agent.running;
  const declaration = lhs as VariableDeclaration;
  const target = lhs.type === 'VariableDeclaration' ? lhs.declarations[0].id : lhs;
  // 1.
  iteratorKind ??= 'sync';
  // 2.
  const oldEnv = context.lexicalEnvironment;
  // 3.
  let iterationResult: Value = undefined;
  // 4-5.
  const declKind = lhsKind === 'lexical-binding' ? bindingKindOf(declaration.kind) : 'normal';
  // 6-7.
  const destructuring = IsDestructuring(target);
  // 8.
  for (;;) {
    let status: Abrupt | void;
    let iterationEnv;
    at(lhs);
    // 8.a. `next` was fetched once, before the loop began
    let nextResult = Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
    // 8.b. `for await` waits before every turn, and once more at the end
    if (iteratorKind === 'async') nextResult = yield* Await(nextResult);
    // 8.c.
    requireObject(nextResult, "an iterator's result");
    // 8.d.
    const done = IteratorComplete(nextResult);
    // 8.e. a value that comes with `done` is never seen by the loop
    if (done) return iterationResult;
    // 8.f.
    const nextValue = IteratorValue(nextResult);
    // 8.g. a var or an outer variable is shared by all the turns; a let or const is not
    if (lhsKind !== 'lexical-binding') {
      // 8.g.i.
      if (destructuring) {
        // 8.g.i.1.
        if (lhsKind === 'assignment') {
          // 8.g.i.1.a.
          status = yield* Completion(DestructuringAssignmentEvaluation(target, nextValue));
        } else {
          // 8.g.i.2.
          // 8.g.i.2.a-c.
          status = yield* Completion(BindingInitialization(target, nextValue, undefined));
        }
      } else {
        // 8.g.ii.
        // 8.g.ii.1. the target is evaluated anew for each value
        const lhsRef = yield* Completion(Evaluation_LoopTarget(target, lhsKind));
        // 8.g.ii.2.
        if (isWebCompatTarget(target) && !isAbrupt(lhsRef)) status = completionOf(throwCallAsTarget);
        // 8.g.ii.3.
        else if (isAbrupt(lhsRef)) {
          // 8.g.ii.3.a.
          status = lhsRef;
        } else {
          // 8.g.ii.4.
          // 8.g.ii.4.a.
          status = completionOf(() => PutValue(lhsRef, nextValue));
        }
      }
      // 8.g.iii.
      iterationEnv = undefined;
    } else {
      // 8.h.
      // 8.h.i-iii. each turn has its own bindings, so a closure keeps the value of its turn
      iterationEnv = NewDeclarativeEnvironment(oldEnv);
      // 8.h.iv.
      ForDeclarationBindingInstantiation(declaration, iterationEnv);
      // 8.h.v.
      context.lexicalEnvironment = iterationEnv;
      // 8.h.vi.
      if (destructuring) {
        // 8.h.vi.1.
        status = yield* Completion(ForDeclarationBindingInitialization(declaration, nextValue, iterationEnv));
      } else {
        // 8.h.vii.
        // 8.h.vii.1-3.
        const lhsRef = ResolveBinding((target as Identifier).name, target.strict);
        // 8.h.vii.4.
        if (declKind !== 'normal') {
          // 8.h.vii.4.a-d. it is disposed of at the end of this turn
          status = completionOf(() => addResourceFor(lhsRef, nextValue, declKind));
        } else {
          // 8.h.vii.5.
          // 8.h.vii.5.a.
          status = undefined;
        }
        // 8.h.vii.6.
        if (!isAbrupt(status)) {
          // 8.h.vii.6.a.
          InitializeReferencedBinding(lhsRef, nextValue);
        }
      }
    }
    // 8.i. a value that cannot be bound ends the loop
    if (isAbrupt(status)) {
      // 8.i.i.
      if (iterationEnv !== undefined) {
        // 8.i.i.1-2.
        status = (yield* disposeEnvironment(iterationEnv, status)) as Abrupt;
      }
      // 8.i.ii.
      context.lexicalEnvironment = oldEnv;
      // 8.i.iii.
      if (iterationKind === 'enumerate') return propagate(status);
      // 8.i.iv.
      // 8.i.v.
      if (iteratorKind === 'async') return yield* AsyncIteratorClose(iteratorRecord, status);
      // 8.i.vi.
      return IteratorClose(iteratorRecord, status);
    }
    // 8.j.
    let result = yield* Completion(evaluateStatement(stmt));
    // 8.k.
    if (iterationEnv !== undefined) {
      // 8.k.i.
      result = yield* disposeEnvironment(iterationEnv, result);
    }
    // 8.l.
    context.lexicalEnvironment = oldEnv;
    // 8.m. break, return and throw leave the loop early
    if (!LoopContinues(result, labelSet) || result instanceof ThrowCompletion) {
      // 8.m.i.
      const status = result instanceof ThrowCompletion ? result : UpdateEmpty(result, iterationResult);
      // 8.m.ii. a for-in has no iterator to close
      if (iterationKind === 'enumerate') return propagate(status);
      // 8.m.iii.
      // 8.m.iv.
      if (iteratorKind === 'async') return yield* AsyncIteratorClose(iteratorRecord, status);
      // 8.m.v. the iterator is told, which runs the `finally` blocks of a generator
      return IteratorClose(iteratorRecord, status);
    }
    const value = completionValue(result);
    // 8.n.
    if (!isEmpty(value)) iterationResult = value;
  }
}

function* Evaluation_LoopTarget(node: Pattern, lhsKind: LhsKind): Evaluator<Value | Reference> {
  return lhsKind === 'assignment'
    ? yield* Evaluation(node as Expression)
    : Evaluation_BindingIdentifier(node as Identifier);
}

/**
 * @spec sec-for-in-and-for-of-statements-runtime-semantics-evaluation BindingIdentifier
 * @shortcut evaluator/fast-paths/iteration.ts
 */
function Evaluation_BindingIdentifier(node: Identifier): Reference {
  // 1-2.
  return ResolveBinding(node.name, node.strict);
}

function ForDeclarationBindingInstantiation(node: VariableDeclaration, envRecord: DeclarativeEnvironment): void {
  if (bindingKindOf(node.kind) === 'normal') ForDeclarationBindingInstantiation_LetOrConst(node, envRecord);
  else ForDeclarationBindingInstantiation_Using(node, envRecord);
}

/**
 * @spec sec-runtime-semantics-fordeclarationbindinginstantiation ForDeclaration : LetOrConst ForBinding
 * @shortcut evaluator/fast-paths/iteration.ts
 */
function ForDeclarationBindingInstantiation_LetOrConst(
  node: VariableDeclaration,
  envRecord: DeclarativeEnvironment,
): void {
  // 1.
  for (const { name, constant } of lexicalScopeOf(node).lexicalBindings) {
    // 1.a. const is allowed here because no turn reuses the variable of another
    if (constant) {
      // 1.a.i.
      envRecord.CreateImmutableBinding(name, true);
    } else {
      // 1.b.
      // 1.b.i.
      envRecord.CreateMutableBinding(name, false);
    }
  }
  // 2.
}

/** @spec sec-runtime-semantics-fordeclarationbindinginstantiation #2 */
function ForDeclarationBindingInstantiation_Using(node: VariableDeclaration, envRecord: DeclarativeEnvironment): void {
  // 1.
  for (const { name } of lexicalScopeOf(node).lexicalBindings) {
    // 1.a.
    envRecord.CreateImmutableBinding(name, true);
  }
  // 2.
}

/**
 * The algorithm for `using` is never reached, since the grammar allows no pattern there.
 * @spec sec-runtime-semantics-fordeclarationbindinginitialization ForDeclaration : LetOrConst ForBinding
 * @covers sec-runtime-semantics-fordeclarationbindinginitialization #2
 * @shortcut evaluator/fast-paths/iteration.ts
 */
function* ForDeclarationBindingInitialization(
  node: VariableDeclaration,
  value: Value,
  envRecord: DeclarativeEnvironment,
): Evaluator<void> {
  // 1.
  return yield* BindingInitialization(node.declarations[0].id, value, envRecord);
}
