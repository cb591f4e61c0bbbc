import { type Program, varScopeOf } from '../../parser/index.ts';
import {
  agent,
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  CatchEnvironment,
  containmentIn,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  type DeclarativeEnvironment,
  type Environment,
  GlobalEnvironment,
  HasLexicalDeclaration,
  ObjectEnvironment,
  type PrivateEnvironment,
  type Value,
} from '../../spec/index.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';
import { hasWebLegacy } from '../web-legacy.ts';
import { plainVarNames, throwRedeclaration, throwUndeclarable } from './script.ts';

/**
 * The parser has sorted the declarations, so each loop here runs over just those that its If lets through.
 * @spec sec-evaldeclarationinstantiation
 */
export function EvalDeclarationInstantiation(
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
  // 3. the vars of sloppy code leave the eval, but may not pass a let, const or class of their name
  if (!strict) {
    // 3.a.
    if (globalEnv) {
      // 3.a.i.
      for (const name of variableNames) {
        // 3.a.i.1.
        if (HasLexicalDeclaration(globalEnv, name)) throwRedeclaration(name);
        // 3.a.i.2.
      }
    }
    // 3.b-c.
    let thisEnv: Environment = lexicalEnv;
    // 3.d.
    while (thisEnv !== variableEnv && variableNames.length > 0) {
      // 3.d.i. the object of a `with` declares nothing
      if (!(thisEnv instanceof ObjectEnvironment)) {
        // 3.d.i.1.
        // 3.d.i.2.
        for (const name of variableNames) {
          // 3.d.i.2.a.
          if (thisEnv.HasBinding(name)) {
            // 3.d.i.2.a.i.
            if (hasWebLegacy) {
              // 3.d.i.2.a.i.i. only the parameter of a `catch` may be passed
              if (!(thisEnv instanceof CatchEnvironment)) throwRedeclaration(name);
            } else {
              // 3.d.i.2.a.ii.
              // 3.d.i.2.a.ii.i.
              throwRedeclaration(name);
            }
          }
          // 3.d.i.2.b.
        }
      }
      // 3.d.ii.
      thisEnv = thisEnv.outerEnv as Environment;
    }
  }
  // 4-7. the parser has checked the private names
  // 8-9.
  // 10. backwards, since of functions with one name the last counts
  for (const { id } of scope.functionsToInitialize.toReversed()) {
    // 10.a.
    // 10.a.i-iii.
    // 10.a.iv.
    // 10.a.iv.1.
    if (globalEnv) {
      // 10.a.iv.1.a.
      const funcDefinable = CanDeclareGlobalFunction(globalEnv, id.name);
      // 10.a.iv.1.b.
      if (!funcDefinable) throwUndeclarable(id.name);
    }
    // 10.a.iv.2-3.
  }
  // 11.
  const declaredVariableNames = plainVarNames(scope);
  // 12.
  for (const name of declaredVariableNames) {
    // 12.a.
    // 12.a.i.
    // 12.a.i.1.
    // 12.a.i.1.a.
    if (globalEnv) {
      // 12.a.i.1.a.i.
      const variableDefinable = CanDeclareGlobalVar(globalEnv, name);
      // 12.a.i.1.a.ii.
      if (!variableDefinable) throwUndeclarable(name);
    }
    // 12.a.i.1.b-b.
  }
  // 13. only in sloppy code is a function in a block also visible outside it
  if (!strict && hasWebLegacy) {
    // 13.a.
    // 13.b.
    for (const funcDecl of scope.blockFunctions) {
      let funcDefinable;
      // 13.b.i.
      const funcName = funcDecl.id.name;
      // 13.b.ii.
      // 13.b.ii.1-4. a clash is no error here: the function just stays in its block
      const bindingExists = isDeclaredBetween(funcName, lexicalEnv, variableEnv);
      // 13.b.ii.5.
      if (!bindingExists && globalEnv) {
        // 13.b.ii.5.a.
        if (!HasLexicalDeclaration(globalEnv, funcName)) {
          // 13.b.ii.5.a.i.
          funcDefinable = CanDeclareGlobalVar(globalEnv, funcName);
        } else {
          // 13.b.ii.5.b.
          // 13.b.ii.5.b.i.
          funcDefinable = false;
        }
      } else {
        // 13.b.ii.6.
        // 13.b.ii.6.a.
        funcDefinable = true;
      }
      // 13.b.ii.7.
      if (!bindingExists && funcDefinable) {
        // 13.b.ii.7.a.
        if (!isVariableName(funcName)) {
          // 13.b.ii.7.a.i.
          if (globalEnv) {
            // 13.b.ii.7.a.i.i.
            CreateGlobalVarBinding(globalEnv, funcName, true);
          } else {
            // 13.b.ii.7.a.ii.
            // 13.b.ii.7.a.ii.i.
            const bindingExists = variableEnv.HasBinding(funcName);
            // 13.b.ii.7.a.ii.ii.
            if (!bindingExists) {
              // 13.b.ii.7.a.ii.ii.i-ii.
              declareDeletable(variableEnv, funcName, undefined);
            }
          }
          // 13.b.ii.7.a.iii.
        }
        // 13.b.ii.7.b.
        funcDecl.copyToVar = (): void => {
          // 13.b.ii.7.b.i-iii.
          const funcObj = agent.running.lexicalEnvironment.GetBindingValue(funcName, false);
          // 13.b.ii.7.b.iv-v. only now can code outside the block call it
          agent.running.variableEnvironment.SetMutableBinding(funcName, funcObj, false);
        };
      }
    }
  }
  // 14-15.
  // 16.
  // 16.a.
  // 16.b. let, const and class end with the eval
  for (const { name, constant } of scope.lexicalBindings) {
    // 16.b.i.
    if (constant) {
      // 16.b.i.1.
      lexicalEnv.CreateImmutableBinding(name, true);
    } else {
      // 16.b.ii.
      // 16.b.ii.1.
      lexicalEnv.CreateMutableBinding(name, false);
    }
  }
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
      // 17.d.
      // 17.d.i.
      const bindingExists = variableEnv.HasBinding(funcName);
      // 17.d.ii.
      if (!bindingExists) {
        // 17.d.ii.1-3.
        declareDeletable(variableEnv, funcName, funcObj);
      } else {
        // 17.d.iii.
        // 17.d.iii.1.
        variableEnv.SetMutableBinding(funcName, funcObj, false);
      }
    }
  }
  // 18. unlike any other var, one that an eval declares can be deleted
  for (const variableName of declaredVariableNames) {
    // 18.a.
    if (globalEnv) {
      // 18.a.i.
      CreateGlobalVarBinding(globalEnv, variableName, true);
    } else {
      // 18.b.
      // 18.b.i.
      const bindingExists = variableEnv.HasBinding(variableName);
      // 18.b.ii.
      if (!bindingExists) {
        // 18.b.ii.1-3.
        declareDeletable(variableEnv, variableName, undefined);
      }
    }
  }
  // 19.
}

/** Whether a `var` from the eval would be hoisted past a lexical declaration of the same name. */
function isDeclaredBetween(name: string, lexicalEnv: Environment, variableEnv: Environment): boolean {
  for (let thisEnv = lexicalEnv; thisEnv !== variableEnv; thisEnv = thisEnv.outerEnv as Environment) {
    const passable = thisEnv instanceof ObjectEnvironment || thisEnv instanceof CatchEnvironment;
    if (!passable && thisEnv.HasBinding(name)) return true;
  }
  return false;
}

function declareDeletable(variableEnv: Environment, name: string, value: Value): void {
  variableEnv.CreateMutableBinding(name, true);
  variableEnv.InitializeBinding(name, value);
}
