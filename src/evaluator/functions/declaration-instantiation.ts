import { type FunctionFacts, functionFactsOf, type FunctionNode, type StaticBlock } from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  type DeclarativeEnvironment,
  fastPaths,
  type FunctionEnvironment,
  HostSet,
  NewDeclarativeEnvironment,
  type Value,
} from '../../spec/index.ts';
import { tryEnterFunction } from '../fast-paths/function-entry.ts';
import { ListIterator } from '../patterns/elements.ts';
import { IteratorBindingInitialization } from '../patterns/parameters.ts';
import { direct } from '../suspension.ts';
import { hasWebLegacy } from '../web-legacy.ts';
import { CreateMappedArgumentsObject, CreateUnmappedArgumentsObject } from './arguments.ts';
import type { ECMAScriptFunction } from './function-object.ts';
import { InstantiateFunctionObject } from './instantiation.ts';

/**
 * @spec sec-functiondeclarationinstantiation
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
export function FunctionDeclarationInstantiation(func: ECMAScriptFunction, argList: Arguments): void {
  const code = func.code as FunctionNode | StaticBlock;
  const facts = functionFactsOf(code);
  if (fastPaths && tryEnterFunction(func, facts, argList)) return;
  const calleeContext = agent.running;
  const calleeEnv = calleeContext.lexicalEnvironment as FunctionEnvironment;
  const { strict } = code;
  const { paramNames, hasDuplicates, hasParamExprs, functionsToInitialize } = facts;
  const instantiatedVariableNames = new HostSet<string>();
  let envRecord: DeclarativeEnvironment;
  let paramBindings: readonly string[];
  let variableEnv: DeclarativeEnvironment;
  let lexicalEnv: DeclarativeEnvironment;
  calleeEnv.openToEval = facts.hasDirectEval && !strict;
  // 1-14. what the parameters and the body declare is known from the source
  // 15.
  let argumentsObjNeeded = true;
  // 16. only an arrow uses the `arguments` of the code around it
  if (func.thisMode === 'lexical') {
    // 16.a-b.
    argumentsObjNeeded = false;
  }
  // 17.
  else if (paramNames.includes('arguments')) {
    // 17.a.
    argumentsObjNeeded = false;
  }
  // 18.
  else if (!hasParamExprs) {
    // 18.a. a function, let or const can take the name for itself; a var cannot
    if (declaresFunction(facts, 'arguments') || declaresLexical(facts, 'arguments')) {
      // 18.a.i.
      argumentsObjNeeded = false;
    }
  }
  // 19.
  if (strict || !hasParamExprs) {
    // 19.a-b.
    envRecord = calleeEnv;
  } else {
    // 20.
    // 20.a-e. so that a var made by eval in a default value lands outside the parameters
    envRecord = NewDeclarativeEnvironment(calleeEnv);
    calleeContext.lexicalEnvironment = envRecord;
  }
  // 21.
  for (const paramName of paramNames) {
    // 21.a-b.
    const alreadyDeclared = envRecord.HasBinding(paramName);
    // 21.c. sloppy code may repeat a parameter, which is still one variable
    if (!alreadyDeclared) {
      // 21.c.i. it has no value yet, so the default of an earlier parameter cannot read it
      envRecord.CreateMutableBinding(paramName, false);
      // 21.c.ii.
      if (hasDuplicates) {
        // 21.c.ii.1.
        envRecord.InitializeBinding(paramName, undefined);
      }
    }
  }
  // 22.
  if (argumentsObjNeeded) {
    let argumentsObj;
    // 22.a. only a sloppy function with plain parameters has its arguments tied to them
    if (strict || !facts.simpleParamList) {
      // 22.a.i.
      argumentsObj = CreateUnmappedArgumentsObject(argList);
    } else {
      // 22.b.
      // 22.b.i-ii.
      argumentsObj = CreateMappedArgumentsObject(func, paramNames, argList, envRecord);
    }
    // 22.c.
    if (strict) {
      // 22.c.i-ii.
      envRecord.CreateImmutableBinding('arguments', false);
    } else {
      // 22.d.
      // 22.d.i.
      envRecord.CreateMutableBinding('arguments', false);
    }
    // 22.e.
    envRecord.InitializeBinding('arguments', argumentsObj);
    // 22.f.
    paramBindings = [...paramNames, 'arguments'];
  } else {
    // 23.
    // 23.a.
    paramBindings = paramNames;
  }
  // 24-28. the parameters get their values; repeated ones are assigned in turn, so the last wins
  direct(
    IteratorBindingInitialization(
      code.type === 'StaticBlock' ? undefined : code,
      new ListIterator(argList),
      hasDuplicates ? undefined : envRecord,
    ),
  );
  // 29. the vars share the scope of the parameters, unless a parameter has a default or a computed key
  if (!hasParamExprs) {
    // 29.a-b.
    for (let index = 0; index < paramBindings.length; index++) instantiatedVariableNames.add(paramBindings[index]);
    // 29.c.
    for (const name of facts.varDeclaredNames) {
      // 29.c.i. a var of a parameter's name is that parameter, and keeps its value
      if (!instantiatedVariableNames.has(name)) {
        // 29.c.i.1-3. hoisting: it is undefined from the start, and hides any outer variable of its name
        instantiatedVariableNames.add(name);
        envRecord.CreateMutableBinding(name, false);
        envRecord.InitializeBinding(name, undefined);
      }
    }
    // 29.d.
    variableEnv = envRecord;
  } else {
    // 30.
    // 30.a-d. closures in default values must not see the body's vars
    variableEnv = NewDeclarativeEnvironment(envRecord);
    variableEnv.openToEval = calleeEnv.openToEval;
    calleeContext.variableEnvironment = variableEnv;
    // 30.e.
    for (const name of facts.varDeclaredNames) {
      // 30.e.i.
      if (!instantiatedVariableNames.has(name)) {
        let initialValue: Value;
        // 30.e.i.1-2.
        instantiatedVariableNames.add(name);
        variableEnv.CreateMutableBinding(name, false);
        // 30.e.i.3.
        if (!paramBindings.includes(name) || declaresFunction(facts, name)) {
          // 30.e.i.3.a.
          initialValue = undefined;
        } else {
          // 30.e.i.4.
          // 30.e.i.4.a. a var of a parameter's name is another variable, which starts as a copy
          initialValue = envRecord.GetBindingValue(name, false);
        }
        // 30.e.i.5-6.
        variableEnv.InitializeBinding(name, initialValue);
      }
    }
  }
  // 31.
  if (strict) {
    // 31.a.
    lexicalEnv = variableEnv;
  } else {
    // 32.
    // 32.a.
    if (hasWebLegacy) {
      // 32.a.i.
      for (const funcDecl of facts.blockFunctions) {
        // 32.a.i.1.
        const funcName = funcDecl.id.name;
        // 32.a.i.2. in sloppy code a function in a block also gets a var, if that clashes with nothing
        // 32.a.i.2.a.
        // 32.a.i.2.b.
        if (!instantiatedVariableNames.has(funcName) && (funcName !== 'arguments' || func.thisMode === 'lexical')) {
          // 32.a.i.2.b.i-iii. it is undefined until the declaration is reached
          variableEnv.CreateMutableBinding(funcName, false);
          variableEnv.InitializeBinding(funcName, undefined);
          instantiatedVariableNames.add(funcName);
        }
        // 32.a.i.2.c.
        funcDecl.copyToVar = (): void => {
          // 32.a.i.2.c.i-iii.
          const funcObj = agent.running.lexicalEnvironment.GetBindingValue(funcName, false);
          // 32.a.i.2.c.iv-v. only now can code outside the block call it
          agent.running.variableEnvironment.SetMutableBinding(funcName, funcObj, false);
        };
      }
    }
    // 32.b-c. kept apart so that eval can detect a var that clashes with a let
    lexicalEnv = NewDeclarativeEnvironment(variableEnv);
  }
  // 33-34.
  calleeContext.lexicalEnvironment = lexicalEnv;
  // 35.
  // 35.a.
  // 35.b. let, const and class are hoisted too, but without a value: the temporal dead zone
  for (const { name, constant } of facts.lexicalBindings) {
    // 35.b.i.
    if (constant) {
      // 35.b.i.1.
      lexicalEnv.CreateImmutableBinding(name, true);
    } else {
      // 35.b.ii.
      // 35.b.ii.1.
      lexicalEnv.CreateMutableBinding(name, false);
    }
  }
  // 36.
  const privateEnv = calleeContext.privateEnvironment;
  // 37. of functions with one name, only the last is made
  for (const funcDecl of functionsToInitialize) {
    // 37.a-b.
    const funcObj = InstantiateFunctionObject(funcDecl, lexicalEnv, privateEnv);
    // 37.c. it is ready before the body starts, and overwrites a parameter of its name
    variableEnv.SetMutableBinding(funcDecl.id.name, funcObj, false);
  }
  // 38.
}

function declaresFunction({ functionsToInitialize }: FunctionFacts, name: string): boolean {
  return functionsToInitialize.some(({ id }) => id.name === name);
}

function declaresLexical({ lexicalBindings }: FunctionFacts, name: string): boolean {
  return lexicalBindings.some((binding) => binding.name === name);
}
