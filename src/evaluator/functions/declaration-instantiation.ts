import { functionFactsOf, type FunctionNode, type StaticBlock } from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  type DeclarativeEnvironment,
  fastPaths,
  type FunctionEnvironment,
  NewDeclarativeEnvironment,
  type Value,
} from '../../spec/index.ts';
import { tryEnterFunction } from '../fast-paths/function-entry.ts';
import { ListIterator } from '../patterns/elements.ts';
import { IteratorBindingInitialization } from '../patterns/parameters.ts';
import { createLexicalBindings } from '../statements/blocks.ts';
import { direct } from '../suspension.ts';
import { createArgumentsObject } from './arguments.ts';
import type { ECMAScriptFunction } from './function-object.ts';
import { InstantiateFunctionObject } from './instantiation.ts';

/** @spec sec-functiondeclarationinstantiation */
export function FunctionDeclarationInstantiation(func: ECMAScriptFunction, argList: Arguments): void {
  const code = func.code as FunctionNode | StaticBlock;
  const facts = functionFactsOf(code);
  if (fastPaths && tryEnterFunction(func, facts, argList)) return;
  const calleeContext = agent.running;
  const calleeEnv = calleeContext.lexicalEnvironment as FunctionEnvironment;
  const { strict } = code;
  const { paramNames, hasDuplicates, hasParamExprs, functionsToInitialize } = facts;
  const isFunctionName = (name: string): boolean => functionsToInitialize.some(({ id }) => id.name === name);
  // 1-14. what the parameters and the body declare is known from the source
  let argumentsObjNeeded;
  // 15-18. not in an arrow function, nor where a declaration takes the name
  if (func.thisMode === 'lexical' || paramNames.includes('arguments') || (fastPaths && !facts.seesArguments)) {
    argumentsObjNeeded = false;
  } else {
    argumentsObjNeeded =
      hasParamExprs || !(isFunctionName('arguments') || facts.lexicalBindings.some(({ name }) => name === 'arguments'));
  }
  let envRecord: DeclarativeEnvironment;
  // 19.
  if (strict || !hasParamExprs) {
    // 19.a-b.
    envRecord = calleeEnv;
  } else {
    // 20-20. so that a var made by eval in a default value lands outside the parameters
    envRecord = NewDeclarativeEnvironment(calleeEnv);
    calleeContext.lexicalEnvironment = envRecord;
  }
  calleeEnv.openToEval = facts.hasDirectEval && !strict;
  // 21.
  for (const paramName of paramNames) {
    // 21.a-c. a repeated parameter is bound once, and assigned in turn
    if (hasDuplicates && envRecord.HasBinding(paramName)) continue;
    envRecord.CreateMutableBinding(paramName, false);
    if (hasDuplicates) envRecord.InitializeBinding(paramName, undefined);
  }
  // 22.
  if (argumentsObjNeeded) {
    // 22.a-b. only a sloppy function with plain parameters has its arguments tied to them
    const argumentsObj = createArgumentsObject(func, facts, argList, envRecord);
    // 22.c-d.
    if (strict) envRecord.CreateImmutableBinding('arguments', false);
    else envRecord.CreateMutableBinding('arguments', false);
    // 22.e-f.
    envRecord.InitializeBinding('arguments', argumentsObj);
  }
  // 23-28. the parameters get their values
  direct(
    IteratorBindingInitialization(
      code.type === 'StaticBlock' ? undefined : code,
      new ListIterator(argList),
      hasDuplicates ? undefined : envRecord,
    ),
  );
  let variableEnv;
  // 29.
  if (!hasParamExprs) {
    // 29.a-d. a var of a parameter's name is that parameter
    variableEnv = envRecord;
    for (const name of facts.varDeclaredNames) declareVar(variableEnv, name, undefined);
  } else {
    // 30.
    // 30.a-c. closures in default values must not see the body's vars
    variableEnv = NewDeclarativeEnvironment(envRecord);
    variableEnv.openToEval = calleeEnv.openToEval;
    calleeContext.variableEnvironment = variableEnv;
    // 30.d-e. a var of a parameter's name starts as a copy of it
    for (const name of facts.varDeclaredNames) {
      declareVar(
        variableEnv,
        name,
        envRecord.HasBinding(name) && !isFunctionName(name) ? envRecord.GetBindingValue(name, false) : undefined,
      );
    }
  }
  let lexicalEnv;
  // 31.
  if (strict) {
    // 31.a.
    lexicalEnv = variableEnv;
  } else {
    // 32.
    // 32.a-a. a function in a block also gets a var, if that clashes with nothing
    for (const funcDecl of facts.blockFunctions) {
      if (funcDecl.id.name !== 'arguments' || func.thisMode === 'lexical')
        declareVar(variableEnv, funcDecl.id.name, undefined);
      funcDecl.copiesToVar = true;
    }
    // 32.b-c. kept apart so that eval can detect a var that clashes with a let
    lexicalEnv = NewDeclarativeEnvironment(variableEnv);
  }
  // 33.
  calleeContext.lexicalEnvironment = lexicalEnv;
  // 34-35.
  createLexicalBindings(facts, lexicalEnv);
  // 36-37. the functions are ready before the body starts
  for (const funcDecl of functionsToInitialize) {
    variableEnv.SetMutableBinding(
      funcDecl.id.name,
      InstantiateFunctionObject(funcDecl, lexicalEnv, calleeContext.privateEnvironment),
      false,
    );
  }
  // 38.
}

function declareVar(envRecord: DeclarativeEnvironment, name: string, initialValue: Value): void {
  if (envRecord.HasBinding(name)) return;
  envRecord.CreateMutableBinding(name, false);
  envRecord.InitializeBinding(name, initialValue);
}
