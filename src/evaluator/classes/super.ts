import type { CallExpression, Expression, Identifier, MemberExpression } from '../../parser/index.ts';
import {
  assert,
  BindThisValue,
  Construct,
  type Evaluator,
  FunctionEnvironment,
  GetNewTarget,
  GetSuperBase,
  GetThisEnvironment,
  GetValue,
  IsConstructor,
  type ObjectValue,
  type Reference,
  SuperReference,
  type Value,
} from '../../spec/index.ts';
import { ArgumentListEvaluation } from '../expressions/argument-lists.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { defersFields } from '../functions/function-object.ts';
import { at } from '../position.ts';
import { throwBadSuperConstructor } from './class-parts.ts';

/** @spec sec-super-keyword-runtime-semantics-evaluation SuperProperty : super [ */
export function* Evaluation_SuperComputed(node: MemberExpression): Evaluator<Reference> {
  at(node);
  // 1.
  const envRecord = GetThisEnvironment();
  // 2. throws before super() has been called
  const actualThis = envRecord.GetThisBinding();
  // 3.
  const propertyNameRef = yield* Evaluation(node.property as Expression);
  // 4.
  const propertyNameValue = GetValue(propertyNameRef);
  at(node);
  // 5.
  const strict = node.strict;
  // 6. it becomes a key only when the reference is used
  // 7.
  return MakeSuperPropertyReference(actualThis, propertyNameValue, strict);
}

/** @spec sec-super-keyword-runtime-semantics-evaluation SuperProperty : super . */
export function Evaluation_SuperName(node: MemberExpression): Reference {
  at(node);
  // 1.
  const envRecord = GetThisEnvironment();
  // 2. throws before super() has been called
  const actualThis = envRecord.GetThisBinding();
  // 3.
  const propertyKey = (node.property as Identifier).name;
  // 4.
  const strict = node.strict;
  // 5.
  return MakeSuperPropertyReference(actualThis, propertyKey, strict);
}

/** @spec sec-makesuperpropertyreference */
function MakeSuperPropertyReference(actualThis: Value, propertyKey: Value, strict: boolean): Reference {
  // 1.
  const envRecord = GetThisEnvironment();
  // 2.
  assert(envRecord.HasSuperBinding());
  // 3.
  assert(envRecord instanceof FunctionEnvironment);
  // 4. the prototype of the method's home object
  const baseValue = GetSuperBase(envRecord);
  // 5. the lookup starts there, but getters, setters and calls get the current this
  return new SuperReference(baseValue, propertyKey, strict, actualThis);
}

/** @spec sec-super-keyword-runtime-semantics-evaluation SuperCall */
export function* Evaluation_SuperCall(node: CallExpression): Evaluator<Value> {
  at(node);
  // 1. still the class that was named after `new`
  const newTarget = GetNewTarget();
  // 2.
  assert(newTarget !== undefined);
  // 3. found before the arguments are evaluated
  const superCtor = GetSuperConstructor();
  // 4.
  const argList = yield* ArgumentListEvaluation(node.arguments);
  at(node);
  // 5. but checked after
  if (!IsConstructor(superCtor)) throwBadSuperConstructor(superCtor);
  // 6. the parent makes the object, or returns another
  const result = Construct(superCtor, argList, newTarget);
  // 7.
  const thisER = GetThisEnvironment();
  // 8.
  assert(thisER instanceof FunctionEnvironment);
  // 9. a second super() fails only here, after the parent has run again
  BindThisValue(thisER, result);
  // 10.
  const funcObj = thisER.functionObject;
  // 11.
  // 12. this class's private methods and fields, before the rest of its constructor
  if (!defersFields(funcObj)) funcObj.instanceElements?.initialize(result, funcObj);
  // 13.
  return result;
}

/** @spec sec-getsuperconstructor */
function GetSuperConstructor(): ObjectValue | null {
  // 1.
  const envRecord = GetThisEnvironment();
  // 2.
  assert(envRecord instanceof FunctionEnvironment);
  // 3.
  const activeFunc = envRecord.functionObject;
  // 4.
  // 5. the parent as it is now, not as it was when the class was defined
  const superCtor = activeFunc.GetPrototypeOf();
  // 6.
  return superCtor;
}
