import {
  type BlockStatement,
  BoundNames,
  type LexicalScope,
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
  type GlobalEnvironment,
  isAbrupt,
  isEmpty,
  NewDeclarativeEnvironment,
  propagate,
  type StatementResult,
  type ThrowCompletion,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import { evaluateBlockFrom, templateOf } from '../fast-paths/scopes.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';
import { DisposeResources } from '../generators/async-cleanup.ts';
import { Completion } from '../suspension.ts';
import { evaluateStatement } from './dispatch.ts';

/** @spec sec-block-runtime-semantics-evaluation StatementList */
export function* Evaluation_StatementList(items: readonly StatementListItem[]): Evaluator<StatementResult> {
  // 1.
  let sl: StatementResult = EMPTY;
  for (let index = 0; index < items.length; index++) {
    // 2.
    const s = yield* evaluateStatement(items[index]);
    if (fastPaths && isEmpty(s)) continue;
    if (fastPaths && !isAbrupt(s)) {
      sl = s;
      continue;
    }
    // 3. the list's value is that of the last item that has one
    sl = UpdateEmpty(s, sl as Value | Empty);
    if (isAbrupt(sl)) break;
  }
  return sl;
}

/** DisposeResources for the `using` declarations of an environment, which mostly has none. */
export function* disposeEnvironment(
  env: DeclarativeEnvironment,
  completion: StatementResult | ThrowCompletion,
): Evaluator<StatementResult> {
  const stack = env.disposableResourceStack;
  return stack === undefined ? propagate(completion) : yield* DisposeResources(stack, completion);
}

/**
 * @spec sec-block-runtime-semantics-evaluation Block : { StatementList }
 * @covers sec-block-runtime-semantics-evaluation
 */
export function* Evaluation_Block(node: BlockStatement): Evaluator<StatementResult> {
  if (fastPaths) {
    const scope = lexicalScopeOf(node);
    if (scope.lexicalBindings.length === 0) return yield* Evaluation_StatementList(node.body);
    const template = templateOf(scope);
    if (template !== null) return yield* evaluateBlockFrom(template, node);
  }
  const context = agent.running;
  // 1.
  const oldEnv = context.lexicalEnvironment;
  // 2.
  const blockEnv = NewDeclarativeEnvironment(oldEnv);
  // 3.
  BlockDeclarationInstantiation(node, blockEnv);
  // 4.
  context.lexicalEnvironment = blockEnv;
  try {
    // 5.
    const blockValue = yield* Completion(Evaluation_StatementList(node.body));
    // 6.
    return yield* disposeEnvironment(blockEnv, blockValue);
  } finally {
    // 7-8.
    context.lexicalEnvironment = oldEnv;
  }
}

/** Creates the scope's bindings, uninitialized. Sloppy code may declare a function twice in a block. */
export function createLexicalBindings(
  scope: LexicalScope,
  envRecord: DeclarativeEnvironment | GlobalEnvironment,
  mayRepeat = false,
): void {
  for (const { name, constant } of scope.lexicalBindings) {
    if (constant) envRecord.CreateImmutableBinding(name, true);
    else if (!mayRepeat || !envRecord.HasBinding(name)) envRecord.CreateMutableBinding(name, false);
  }
}

/** @spec sec-blockdeclarationinstantiation */
export function BlockDeclarationInstantiation(
  code: BlockStatement | SwitchStatement,
  envRecord: DeclarativeEnvironment,
): void {
  const scope = lexicalScopeOf(code);
  // 1-2.
  const privateEnv = agent.running.privateEnvironment;
  // 3.
  // 3.a-a.
  createLexicalBindings(scope, envRecord, scope.lexicalFunctions.length > 0);
  // 3.b. functions are ready from the start of the block
  for (const decl of scope.lexicalFunctions) {
    // 3.b.i.
    const [funcName] = BoundNames(decl);
    // 3.b.ii.
    const funcObj = InstantiateFunctionObject(decl, envRecord, privateEnv);
    // 3.b.iii-iv. of two with one name, the later wins
    if (envRecord.isInitialized(funcName)) envRecord.SetMutableBinding(funcName, funcObj, false);
    else envRecord.InitializeBinding(funcName, funcObj);
  }
  // 4.
}
