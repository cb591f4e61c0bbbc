import { type EvalContext, ParseError, parseScript } from '../../parser/index.ts';
import {
  agent,
  currentRealm,
  type DeclarativeEnvironment,
  type Empty,
  type Environment,
  ExecutionContext,
  fastPaths,
  FunctionEnvironment,
  GetThisEnvironment,
  isEmpty,
  NewDeclarativeEnvironment,
  type PrivateEnvironment,
  pushContext,
  type Value,
} from '../../spec/index.ts';
import { SourceFile } from '../../trace/index.ts';
import { noteIfEmpty, skipIfEmpty } from '../fast-paths/eval-scopes.ts';
import { Evaluation_StatementList } from '../statements/blocks.ts';
import { direct } from '../suspension.ts';
import { EvalDeclarationInstantiation } from './eval-declarations.ts';
import { tryParse } from './script.ts';
import { throwParseError } from './syntax-errors.ts';

/** What the code around a direct eval allows in it. */
function contextOfDirectEval(strict: boolean): EvalContext {
  const thisEnvRecord = GetThisEnvironment();
  const func = thisEnvRecord instanceof FunctionEnvironment ? thisEnvRecord.functionObject : undefined;
  const privateIdentifiers = [];
  for (let pointer = agent.running.privateEnvironment; pointer !== null; pointer = pointer.outerPrivateEnvironment) {
    privateIdentifiers.push(...pointer.names.keys());
  }
  return {
    strict,
    inFunction: func !== undefined,
    inMethod: thisEnvRecord.HasSuperBinding(),
    inDerivedConstructor: func?.constructorKind === 'derived',
    inClassFieldInitializer: func !== undefined && !isEmpty(func.classFieldInitializerName),
    privateIdentifiers,
  };
}

/**
 * @spec sec-performeval
 * @shortcut evaluator/fast-paths/eval-scopes.ts
 */
export function PerformEval(source: Value, strictCaller: boolean, isDirect: boolean): Value {
  const runningContext = agent.running;
  const callerEnv = fastPaths ? skipIfEmpty(runningContext.lexicalEnvironment) : runningContext.lexicalEnvironment;
  let lexicalEnv: DeclarativeEnvironment;
  let variableEnv: Environment;
  let privateEnv: PrivateEnvironment | null;
  // 1.
  // 2. only a string is code; any other value comes back as it is
  if (typeof source !== 'string') return source;
  // 3-5. this host never refuses to compile a string
  const evalRealm = currentRealm();
  // 6-10. a direct eval may use new.target, super and private names if its caller may
  const permitted = isDirect ? contextOfDirectEval(strictCaller) : undefined;
  // 11-11.
  const script = tryParse(() => parseScript(new SourceFile('<eval>', source), permitted, agent.extensions.syntax));
  if (script instanceof ParseError) throwParseError(script);
  // 12-13.
  const strictEval = strictCaller || script.strict;
  // 14-15.
  // 16. a direct eval runs in its caller's scope, and any other in the global one
  if (isDirect) {
    // 16.a-c. its lets stay inside it; its vars go to the caller's function
    lexicalEnv = NewDeclarativeEnvironment(callerEnv);
    variableEnv = runningContext.variableEnvironment;
    privateEnv = runningContext.privateEnvironment;
  } else {
    // 17.
    // 17.a-c. its lets stay inside it; its vars are global
    lexicalEnv = NewDeclarativeEnvironment(evalRealm.globalEnv);
    variableEnv = evalRealm.globalEnv;
    privateEnv = null;
  }
  if (fastPaths) noteIfEmpty(lexicalEnv, script, strictEval);
  // 18. only strict code keeps its vars inside too
  if (strictEval) variableEnv = lexicalEnv;
  // 19-26.
  const evalContext = new ExecutionContext(null, evalRealm, runningContext.scriptOrModule);
  evalContext.variableEnvironment = variableEnv;
  evalContext.lexicalEnvironment = lexicalEnv;
  evalContext.privateEnvironment = privateEnv;
  evalContext.position = script;
  // 27.
  pushContext(evalContext);
  try {
    // 28.
    EvalDeclarationInstantiation(script, variableEnv, lexicalEnv, privateEnv, strictEval);
    // 29.
    // 29.a. the value is that of the last statement that has one
    let result = direct(Evaluation_StatementList(script.body)) as Value | Empty;
    // 30.
    if (isEmpty(result)) {
      // 30.a.
      result = undefined;
    }
    return result;
  } finally {
    // 31-33.
    agent.running = runningContext;
  }
}
