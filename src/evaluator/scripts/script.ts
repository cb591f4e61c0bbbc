import { ParseError, parseScript, type Program, type VarScope, varScopeOf } from '../../parser/index.ts';
import {
  agent,
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  containmentIn,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  type Empty,
  ExecutionContext,
  type GlobalEnvironment,
  HasLexicalDeclaration,
  HasRestrictedGlobalProperty,
  HostSet,
  isEmpty,
  pushContext,
  type Realm,
  type ScriptOrModule,
  throwSyntaxError,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';
import { Evaluation_StatementList } from '../statements/blocks.ts';
import { direct } from '../suspension.ts';
import { hasWebLegacy } from '../web-legacy.ts';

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

function Evaluation_Script(program: Program): Value | Empty {
  return program.body.length === 0
    ? Evaluation_EmptyScript()
    : (direct(Evaluation_StatementList(program.body)) as Value | Empty);
}

/** @spec sec-script-semantics-runtime-semantics-evaluation Script : [empty] */
function Evaluation_EmptyScript(): Value {
  // 1.
  return undefined;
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
    // 11-12. every top-level name is declared before the first statement runs
    GlobalDeclarationInstantiation(scriptNode, globalEnv);
    // 13.
    // 13.a. a script's value is that of its last statement that has one
    let result = Evaluation_Script(scriptNode);
    // 13.b.
    if (isEmpty(result)) {
      // 13.b.i.
      result = undefined;
    }
    return result;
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

/**
 * The parser has sorted the declarations, so each loop here runs over just those that its If lets through.
 * @spec sec-globaldeclarationinstantiation
 */
function GlobalDeclarationInstantiation(script: Program, envRecord: GlobalEnvironment): void {
  const scope = varScopeOf(script);
  const isVariableName = containmentIn(scope.varDeclaredNames);
  // 1-2.
  const variableNames = scope.varDeclaredNames;
  // 3. all scripts of a realm share one top-level scope
  for (const { name } of scope.lexicalBindings) {
    // 3.a.
    if (HasLexicalDeclaration(envRecord, name)) throwRedeclaration(name);
    // 3.b-c.
    const hasRestrictedGlobal = HasRestrictedGlobalProperty(envRecord, name);
    // 3.d. it may hide a global such as Array, but not a var, a function or a fixed one such as undefined
    if (hasRestrictedGlobal) throwRedeclaration(name);
  }
  // 4.
  for (const name of variableNames) {
    // 4.a.
    if (HasLexicalDeclaration(envRecord, name)) throwRedeclaration(name);
  }
  // 5-7.
  // 8. backwards, since of functions with one name the last counts
  for (const { id } of scope.functionsToInitialize.toReversed()) {
    // 8.a.
    // 8.a.i-iii.
    // 8.a.iv.
    // 8.a.iv.1.
    const funcDefinable = CanDeclareGlobalFunction(envRecord, id.name);
    // 8.a.iv.2.
    if (!funcDefinable) throwUndeclarable(id.name);
    // 8.a.iv.3-4.
  }
  // 9.
  const declaredVariableNames = plainVarNames(scope);
  // 10.
  for (const name of declaredVariableNames) {
    // 10.a.
    // 10.a.i.
    // 10.a.i.1. a var of a function's name is the same variable, and does not reset it
    // 10.a.i.1.a.
    const variableDefinable = CanDeclareGlobalVar(envRecord, name);
    // 10.a.i.1.b.
    if (!variableDefinable) throwUndeclarable(name);
    // 10.a.i.1.c-c.
  }
  // 11. every check comes before any binding, so a script that fails them declares nothing
  // 12.
  if (hasWebLegacy) {
    // 12.a.
    const { strict } = script;
    // 12.b. only in sloppy code is a function in a block also visible outside it
    if (!strict) {
      // 12.b.i.
      // 12.b.ii.
      for (const funcDecl of scope.blockFunctions) {
        // 12.b.ii.1.
        const funcName = funcDecl.id.name;
        funcDecl.copyToVar = undefined;
        // 12.b.ii.2.
        // 12.b.ii.2.a. a clash with a let or const is no error: the function just stays in its block
        if (!HasLexicalDeclaration(envRecord, funcName)) {
          // 12.b.ii.2.a.i.
          const funcDefinable = CanDeclareGlobalVar(envRecord, funcName);
          // 12.b.ii.2.a.ii.
          if (funcDefinable) {
            // 12.b.ii.2.a.ii.i.
            // 12.b.ii.2.a.ii.ii.
            if (!isVariableName(funcName)) {
              // 12.b.ii.2.a.ii.ii.i-ii. it is undefined until the declaration is reached
              CreateGlobalVarBinding(envRecord, funcName, false);
            }
            // 12.b.ii.2.a.ii.iii.
            funcDecl.copyToVar = (): void => {
              // 12.b.ii.2.a.ii.iii.i-iii.
              const funcObj = agent.running.lexicalEnvironment.GetBindingValue(funcName, false);
              // 12.b.ii.2.a.ii.iii.iv-v. only now can code outside the block call it
              agent.running.variableEnvironment.SetMutableBinding(funcName, funcObj, false);
            };
          }
        }
      }
    }
  }
  // 13-14.
  // 15.
  // 15.a.
  // 15.b. let, const and class have no value yet, and are not properties of the global object
  for (const { name, constant } of scope.lexicalBindings) {
    // 15.b.i.
    if (constant) {
      // 15.b.i.1.
      envRecord.CreateImmutableBinding(name, true);
    } else {
      // 15.b.ii.
      // 15.b.ii.1.
      envRecord.CreateMutableBinding(name, false);
    }
  }
  // 16.
  for (const funcDecl of scope.functionsToInitialize) {
    // 16.a-b.
    const funcObj = InstantiateFunctionObject(funcDecl, envRecord, null);
    // 16.c. hoisted with its value, so it can be called above its declaration
    CreateGlobalFunctionBinding(envRecord, funcDecl.id.name, funcObj, false);
  }
  // 17.
  for (const variableName of declaredVariableNames) {
    // 17.a. hoisted without its initializer, and visible on globalThis
    CreateGlobalVarBinding(envRecord, variableName, false);
  }
  // 18.
}
