import { ParseError, parseScript, type Program, type VarScope, varScopeOf } from '../../parser/index.ts';
import {
  agent,
  containmentIn,
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  ExecutionContext,
  type GlobalEnvironment,
  HasLexicalDeclaration,
  HasRestrictedGlobalProperty,
  HostSet,
  pushContext,
  type Realm,
  type ScriptOrModule,
  throwSyntaxError,
  throwTypeError,
  UpdateEmpty,
  type Value,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';
import { createLexicalBindings, Evaluation_StatementList } from '../statements/blocks.ts';
import { direct } from '../suspension.ts';

/** A Script Record. One parsed program can serve several realms, each with a record of its own. */
export class ScriptRecord implements ScriptOrModule {
  readonly file: SourceFile;

  constructor(
    readonly realm: Realm,
    readonly ecmaScriptCode: Program,
  ) {
    this.file = ecmaScriptCode.file;
  }
}

/** The result of a parse, or its error. */
export function tryParse<Result>(parse: () => Result): Result | ParseError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/** @spec sec-parse-script */
export function ParseScript(sourceText: SourceFile, realm: Realm): ScriptRecord | ParseError {
  // 1.
  const script = tryParse(() => parseScript(sourceText, undefined, agent.extensions.syntax));
  // 2.
  if (script instanceof ParseError) return script;
  // 3.
  return new ScriptRecord(realm, script);
}

/**
 * The value of the statements of a script or an eval.
 * @covers sec-script-semantics-runtime-semantics-evaluation
 */
export function evaluateScriptBody(program: Program): Value {
  return UpdateEmpty(direct(Evaluation_StatementList(program.body)), undefined) as Value;
}

/** @spec sec-runtime-semantics-scriptevaluation */
export function ScriptEvaluation(scriptRecord: ScriptRecord): Value {
  const callerContext = agent.running;
  const scriptNode = scriptRecord.ecmaScriptCode;
  // 1.
  const globalEnv = scriptRecord.realm.globalEnv;
  // 2-8.
  const scriptContext = new ExecutionContext(null, scriptRecord.realm, scriptRecord);
  scriptContext.lexicalEnvironment = scriptContext.variableEnvironment = globalEnv;
  scriptContext.position = scriptNode;
  // 9-10.
  pushContext(scriptContext);
  try {
    // 11-12.
    GlobalDeclarationInstantiation(scriptNode, globalEnv);
    // 13-13.
    return evaluateScriptBody(scriptNode);
  } finally {
    // 14-17.
    agent.running = callerContext;
  }
}

export function throwRedeclaration(name: string): never {
  throwSyntaxError(`${name} has already been declared`);
}

export function throwUndeclarable(name: string): never {
  throwTypeError(`cannot declare ${name}: the global object does not allow it`);
}

/** The names that only `var` declares in a scope, and no function. */
export function plainVarNames(scope: VarScope): string[] {
  const functionNames = new HostSet(scope.functionsToInitialize.map(({ id }) => id.name));
  return scope.varDeclaredNames.filter((name) => !functionNames.has(name));
}

/** @spec sec-globaldeclarationinstantiation */
function GlobalDeclarationInstantiation(script: Program, envRecord: GlobalEnvironment): void {
  const scope = varScopeOf(script);
  const isVariableName = containmentIn(scope.varDeclaredNames);
  // 1-2.
  const variableNames = scope.varDeclaredNames;
  // 3. all scripts of a realm share one top-level scope
  for (const { name } of scope.lexicalBindings) {
    // 3.a.
    if (HasLexicalDeclaration(envRecord, name)) throwRedeclaration(name);
    // 3.b-d. a global var or function, or a fixed property such as undefined
    if (HasRestrictedGlobalProperty(envRecord, name)) throwRedeclaration(name);
  }
  // 4.
  for (const name of variableNames) {
    // 4.a.
    if (HasLexicalDeclaration(envRecord, name)) throwRedeclaration(name);
  }
  // 5-8. of functions with one name, the last counts
  for (const { id } of scope.functionsToInitialize.toReversed()) {
    if (!CanDeclareGlobalFunction(envRecord, id.name)) throwUndeclarable(id.name);
  }
  // 9.
  const declaredVariableNames = plainVarNames(scope);
  // 10-10.
  for (const name of declaredVariableNames) {
    if (!CanDeclareGlobalVar(envRecord, name)) throwUndeclarable(name);
  }
  // 11-12. a function in a block of sloppy code also gets a global var, if that clashes with nothing
  for (const funcDecl of scope.blockFunctions) {
    const funcName = funcDecl.id.name;
    funcDecl.copiesToVar = !HasLexicalDeclaration(envRecord, funcName) && CanDeclareGlobalVar(envRecord, funcName);
    if (funcDecl.copiesToVar && !isVariableName(funcName)) CreateGlobalVarBinding(envRecord, funcName, false);
  }
  // 13-15. let, const and class are not properties of the global object
  createLexicalBindings(scope, envRecord);
  // 16.
  for (const funcDecl of scope.functionsToInitialize) {
    // 16.a-b.
    const funcObj = InstantiateFunctionObject(funcDecl, envRecord, null);
    // 16.c.
    CreateGlobalFunctionBinding(envRecord, funcDecl.id.name, funcObj, false);
  }
  // 17.
  for (const variableName of declaredVariableNames) {
    // 17.a.
    CreateGlobalVarBinding(envRecord, variableName, false);
  }
  // 18.
}
