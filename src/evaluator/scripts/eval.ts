import { type EvalContext, ParseError, parseScript, type Program, varScopeOf } from '../../parser/index.ts';
import {
  agent,
  containmentIn,
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  CatchEnvironment,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  currentRealm,
  type DeclarativeEnvironment,
  type Environment,
  ExecutionContext,
  fastPaths,
  FunctionEnvironment,
  GetThisEnvironment,
  GlobalEnvironment,
  HasLexicalDeclaration,
  isEmpty,
  NewDeclarativeEnvironment,
  ObjectEnvironment,
  type PrivateEnvironment,
  pushContext,
  type Value,
} from '../../spec/index.ts';
import { SourceFile } from '../../trace/index.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';
import { createLexicalBindings } from '../statements/blocks.ts';
import { evaluateScriptBody, plainVarNames, throwRedeclaration, throwUndeclarable, tryParse } from './script.ts';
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

/** The environments of evals that declare nothing in them. No lookup can tell whether one is on its way. */
const emptyEnvironments = new WeakSet<Environment>();

/** Leaves out an empty one, so that a lookup in evals within evals does not pass them all. */
function outerOfDirectEval(callerEnv: Environment): Environment {
  return fastPaths && emptyEnvironments.has(callerEnv) ? (callerEnv.outerEnv as Environment) : callerEnv;
}

function declaresNothingInside(script: Program, strictEval: boolean): boolean {
  const { lexicalBindings, varDeclaredNames } = varScopeOf(script);
  return lexicalBindings.length === 0 && (!strictEval || varDeclaredNames.length === 0);
}

/** @spec sec-performeval */
export function PerformEval(source: Value, strictCaller: boolean, isDirect: boolean): Value {
  const runningContext = agent.running;
  // 1-2.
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
  // 14-17. its lets always stay inside it; its vars go to the caller's function, or are global
  const lexicalEnv = NewDeclarativeEnvironment(
    isDirect ? outerOfDirectEval(runningContext.lexicalEnvironment) : evalRealm.globalEnv,
  );
  let variableEnv = isDirect ? runningContext.variableEnvironment : evalRealm.globalEnv;
  const privateEnv = isDirect ? runningContext.privateEnvironment : null;
  // 18. strict code keeps its vars too
  if (strictEval) variableEnv = lexicalEnv;
  if (fastPaths && declaresNothingInside(script, strictEval)) emptyEnvironments.add(lexicalEnv);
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
    // 29-30.
    return evaluateScriptBody(script);
  } finally {
    // 31-33.
    agent.running = runningContext;
  }
}

/** Whether a `var` from the eval would be hoisted past a lexical declaration of the same name. */
function hoistsPastDeclaration(name: string, lexicalEnv: Environment, variableEnv: Environment): boolean {
  for (let thisEnv = lexicalEnv; thisEnv !== variableEnv; thisEnv = thisEnv.outerEnv as Environment) {
    const passable = thisEnv instanceof ObjectEnvironment || thisEnv instanceof CatchEnvironment;
    if (!passable && thisEnv.HasBinding(name)) return true;
  }
  return variableEnv instanceof GlobalEnvironment && HasLexicalDeclaration(variableEnv, name);
}

/** Declares a var that can be deleted, unless there is one of that name. */
function declareDeletableVar(variableEnv: Environment, name: string): void {
  if (variableEnv instanceof GlobalEnvironment) {
    CreateGlobalVarBinding(variableEnv, name, true);
  } else if (!variableEnv.HasBinding(name)) {
    variableEnv.CreateMutableBinding(name, true);
    variableEnv.InitializeBinding(name, undefined);
  }
}

/** @spec sec-evaldeclarationinstantiation */
function EvalDeclarationInstantiation(
  body: Program,
  variableEnv: Environment,
  lexicalEnv: DeclarativeEnvironment,
  privateEnv: PrivateEnvironment | null,
  strict: boolean,
): void {
  const scope = varScopeOf(body);
  const isVariableName = containmentIn(scope.varDeclaredNames);
  const globalEnv = variableEnv instanceof GlobalEnvironment ? variableEnv : undefined;
  // 1-2.
  const variableNames = scope.varDeclaredNames;
  // 3.
  if (!strict) {
    // 3.a-d. a var may not be hoisted past a let, const or class of its name
    for (const name of variableNames) {
      if (hoistsPastDeclaration(name, lexicalEnv, variableEnv)) throwRedeclaration(name);
    }
  }
  // 4-7. the parser has checked the private names
  // 8-10.
  for (const { id } of scope.functionsToInitialize.toReversed()) {
    if (globalEnv && !CanDeclareGlobalFunction(globalEnv, id.name)) throwUndeclarable(id.name);
  }
  // 11.
  const declaredVariableNames = plainVarNames(scope);
  // 12-12.
  for (const name of declaredVariableNames) {
    if (globalEnv && !CanDeclareGlobalVar(globalEnv, name)) throwUndeclarable(name);
  }
  // 13-13. a function in a block of sloppy code also gets a var, if that clashes with nothing
  for (const funcDecl of scope.blockFunctions) {
    const funcName = funcDecl.id.name;
    funcDecl.copiesToVar =
      !hoistsPastDeclaration(funcName, lexicalEnv, variableEnv) &&
      (!globalEnv || CanDeclareGlobalVar(globalEnv, funcName));
    if (funcDecl.copiesToVar && !isVariableName(funcName)) declareDeletableVar(variableEnv, funcName);
  }
  // 14-16.
  createLexicalBindings(scope, lexicalEnv);
  // 17.
  for (const funcDecl of scope.functionsToInitialize) {
    // 17.a.
    const funcName = funcDecl.id.name;
    // 17.b.
    const funcObj = InstantiateFunctionObject(funcDecl, lexicalEnv, privateEnv);
    // 17.c.
    if (globalEnv) {
      // 17.c.i.
      CreateGlobalFunctionBinding(globalEnv, funcName, funcObj, true);
    } else {
      // 17.d-d.
      declareDeletableVar(variableEnv, funcName);
      variableEnv.SetMutableBinding(funcName, funcObj, false);
    }
  }
  // 18-18.
  for (const variableName of declaredVariableNames) declareDeletableVar(variableEnv, variableName);
  // 19.
}
