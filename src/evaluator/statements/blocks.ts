import {
  type BlockStatement,
  BoundNames,
  lexicalScopeOf,
  type StatementListItem,
  type SwitchStatement,
} from '../../parser/index.ts';
import {
  agent,
  type DeclarativeEnvironment,
  EMPTY,
  type Empty,
  type Evaluator,
  fastPaths,
  isAbrupt,
  NewDeclarativeEnvironment,
  propagate,
  type StatementResult,
  type ThrowCompletion,
  UpdateEmpty,
} from '../../spec/index.ts';
import { runStatements } from '../fast-paths/statements.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';
import { DisposeResources } from '../generators/async-cleanup.ts';
import { Completion } from '../suspension.ts';
import { hasWebLegacy } from '../web-legacy.ts';
import { evaluateStatement } from './dispatch.ts';

/** Evaluation of any number of statements. */
export function* Evaluation_StatementList(items: readonly StatementListItem[]): Evaluator<StatementResult> {
  if (fastPaths) return yield* runStatements(items);
  if (items.length > 1) return yield* Evaluation_SeveralStatements(items);
  return items.length === 0 ? EMPTY : yield* evaluateStatement(items[0]);
}

/**
 * The spec recurses over the list. Here steps 2 and 3 are repeated for each item after the first.
 * @spec sec-block-runtime-semantics-evaluation StatementList
 * @shortcut evaluator/fast-paths/statements.ts
 */
function* Evaluation_SeveralStatements(items: readonly StatementListItem[]): Evaluator<StatementResult> {
  // 1.
  let sl = yield* evaluateStatement(items[0]);
  for (let index = 1; index < items.length; index++) {
    if (isAbrupt(sl)) break;
    // 2.
    const s = yield* evaluateStatement(items[index]);
    // 3. the list's value is that of the last item that has one
    sl = UpdateEmpty(s, sl);
  }
  return sl;
}

/** Completion(DisposeResources(…)) for the `using` declarations of an environment, which mostly has none. */
export function* disposeEnvironment(
  env: DeclarativeEnvironment,
  completion: StatementResult | ThrowCompletion,
): Evaluator<StatementResult | ThrowCompletion> {
  const stack = env.disposableResourceStack;
  return stack === undefined ? completion : yield* Completion(DisposeResources(stack, completion));
}

/**
 * @spec sec-block-runtime-semantics-evaluation Block : { }
 * @shortcut evaluator/fast-paths/scopes.ts
 */
export function Evaluation_EmptyBlock(): Empty {
  // 1. `{}` at the start of a statement is a block, not an object, and has no value
  return EMPTY;
}

/**
 * @spec sec-block-runtime-semantics-evaluation Block : { StatementList }
 * @shortcut evaluator/fast-paths/scopes.ts
 */
export function* Evaluation_Block(node: BlockStatement): Evaluator<StatementResult> {
  const context = agent.running;
  // 1.
  const oldEnv = context.lexicalEnvironment;
  // 2. a new scope each time the block is entered
  const blockEnv = NewDeclarativeEnvironment(oldEnv);
  // 3. its let, const and class names exist from here on, but cannot be used before their declarations
  BlockDeclarationInstantiation(node, blockEnv);
  // 4.
  context.lexicalEnvironment = blockEnv;
  // 5.
  let blockValue = yield* Completion(Evaluation_StatementList(node.body));
  // 6. what `using` declared is disposed of, however the block ended
  blockValue = yield* disposeEnvironment(blockEnv, blockValue);
  // 7.
  context.lexicalEnvironment = oldEnv;
  // 8.
  return propagate(blockValue);
}

/**
 * The bindings of all the declarations are made first, and then the functions, which no program can tell.
 * @spec sec-blockdeclarationinstantiation
 * @shortcut evaluator/fast-paths/scopes.ts
 */
export function BlockDeclarationInstantiation(
  code: BlockStatement | SwitchStatement,
  envRecord: DeclarativeEnvironment,
): void {
  const scope = lexicalScopeOf(code);
  // 1-2.
  const privateEnv = agent.running.privateEnvironment;
  // 3.
  // 3.a.
  for (const { name, constant } of scope.lexicalBindings) {
    // 3.a.i.
    if (constant) {
      // 3.a.i.1.
      envRecord.CreateImmutableBinding(name, true);
    } else {
      // 3.a.ii.
      // 3.a.ii.1.
      if (hasWebLegacy) {
        // 3.a.ii.1.a. sloppy code may declare a function twice in a block
        if (!envRecord.HasBinding(name)) {
          // 3.a.ii.1.a.i.
          envRecord.CreateMutableBinding(name, false);
        }
      } else {
        // 3.a.ii.2.
        // 3.a.ii.2.a.
        envRecord.CreateMutableBinding(name, false);
      }
    }
  }
  for (const decl of scope.lexicalFunctions) {
    // 3.b. functions are ready from the start of the block
    // 3.b.i.
    const [funcName] = BoundNames(decl);
    // 3.b.ii.
    const funcObj = InstantiateFunctionObject(decl, envRecord, privateEnv);
    // 3.b.iii.
    if (hasWebLegacy) {
      // 3.b.iii.1.
      if (!envRecord.isInitialized(funcName)) {
        // 3.b.iii.1.a.
        envRecord.InitializeBinding(funcName, funcObj);
      } else {
        // 3.b.iii.2.
        // 3.b.iii.2.a-b. of two with one name, the later wins
        envRecord.SetMutableBinding(funcName, funcObj, false);
      }
    } else {
      // 3.b.iv.
      // 3.b.iv.1.
      envRecord.InitializeBinding(funcName, funcObj);
    }
  }
  // 4.
}
