import {
  type ClassElement,
  type Expression,
  IsAnonymousFunctionDefinition,
  type MethodDefinition,
  type PrivateIdentifier,
  privateIdentifierOf,
  type PropertyDefinition,
  type StaticBlock,
} from '../../parser/index.ts';
import {
  agent,
  assert,
  ClassFieldDefinition,
  completionOf,
  DeclarativeEnvironment,
  type Empty,
  EMPTY,
  type Evaluator,
  fastPaths,
  GetValue,
  intrinsic,
  isEmpty,
  type ObjectValue,
  type PrivateElement,
  type PrivateEnvironment,
  type PrivateName,
  propagate,
  type PropertyKey,
  type StatementResult,
  type Value,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { evaluateValue, Evaluation } from '../expressions/dispatch.ts';
import { evaluatePropertyName } from '../expressions/literals.ts';
import { NamedEvaluation } from '../expressions/naming.ts';
import { FunctionDeclarationInstantiation } from '../functions/declaration-instantiation.ts';
import { type ECMAScriptFunction, MakeMethod, OrdinaryFunctionCreate } from '../functions/function-object.ts';
import { MethodDefinitionEvaluation, type MethodNode } from '../functions/methods.ts';
import { disposeEnvironment, Evaluation_StatementList } from '../statements/blocks.ts';
import { direct } from '../suspension.ts';

/** A ClassStaticBlockDefinition Record. */
export class ClassStaticBlockDefinition {
  constructor(
    readonly bodyFunction: ECMAScriptFunction,
    readonly declaration: SourceSpan,
  ) {}
}

export type EvaluatedClassElement = ClassFieldDefinition | ClassStaticBlockDefinition | PrivateElement | Empty;

/**
 * The parser drops a lone `;`, which does nothing.
 * @covers sec-static-semantics-classelementevaluation ClassElement : ;
 */
export function* ClassElementEvaluation(node: ClassElement, obj: ObjectValue): Evaluator<EvaluatedClassElement> {
  if (node.type === 'PropertyDefinition') {
    return node.static
      ? yield* ClassElementEvaluation_StaticField(node, obj)
      : yield* ClassElementEvaluation_Field(node, obj);
  }
  if (node.type === 'MethodDefinition') {
    return node.static
      ? yield* ClassElementEvaluation_StaticMethod(node, obj)
      : yield* ClassElementEvaluation_Method(node, obj);
  }
  return ClassElementEvaluation_StaticBlock(node, obj);
}

/** @spec sec-static-semantics-classelementevaluation ClassElement : FieldDefinition ; */
function* ClassElementEvaluation_Field(node: PropertyDefinition, obj: ObjectValue): Evaluator<ClassFieldDefinition> {
  // 1.
  return yield* ClassFieldDefinitionEvaluation(node, obj);
}

/** @spec sec-static-semantics-classelementevaluation ClassElement : static FieldDefinition ; */
function* ClassElementEvaluation_StaticField(
  node: PropertyDefinition,
  obj: ObjectValue,
): Evaluator<ClassFieldDefinition> {
  // 1.
  return yield* ClassFieldDefinitionEvaluation(node, obj);
}

/** @spec sec-static-semantics-classelementevaluation ClassElement : MethodDefinition */
function* ClassElementEvaluation_Method(node: MethodDefinition, obj: ObjectValue): Evaluator<PrivateElement | Empty> {
  // 1. not enumerable, unlike the methods of an object literal
  return yield* MethodDefinitionEvaluation(node, obj, false);
}

/** @spec sec-static-semantics-classelementevaluation ClassElement : static MethodDefinition */
function* ClassElementEvaluation_StaticMethod(
  node: MethodDefinition,
  ctorFunc: ObjectValue,
): Evaluator<PrivateElement | Empty> {
  // 1. not enumerable, unlike the methods of an object literal
  return yield* MethodDefinitionEvaluation(node, ctorFunc, false);
}

/** @spec sec-static-semantics-classelementevaluation ClassElement : ClassStaticBlock */
function ClassElementEvaluation_StaticBlock(node: StaticBlock, obj: ObjectValue): ClassStaticBlockDefinition {
  // 1.
  return ClassStaticBlockDefinitionEvaluation(node, obj);
}

/** Evaluation of a ClassElementName. */
export function* evaluateClassElementName(node: MethodNode | PropertyDefinition): Evaluator<PropertyKey | PrivateName> {
  return node.key.type === 'PrivateIdentifier'
    ? Evaluation_PrivateElementName(node.key)
    : yield* evaluatePropertyName(node);
}

/** @spec sec-class-definitions-runtime-semantics-evaluation ClassElementName */
function Evaluation_PrivateElementName(node: PrivateIdentifier): PrivateName {
  // 1.
  const privateIdentifier = privateIdentifierOf(node);
  // 2.
  const privateEnvRecord = agent.running.privateEnvironment as PrivateEnvironment;
  // 3.
  const names = privateEnvRecord.names;
  // 4.
  assert(names.has(privateIdentifier));
  // 5. the name that this evaluation of the class made
  const privateName = names.get(privateIdentifier) as PrivateName;
  // 6.
  return privateName;
}

/** @spec sec-runtime-semantics-classfielddefinitionevaluation */
function* ClassFieldDefinitionEvaluation(
  node: PropertyDefinition,
  homeObj: ObjectValue,
): Evaluator<ClassFieldDefinition> {
  // 1. a computed name is evaluated now, once for all instances
  const name = yield* evaluateClassElementName(node);
  let initializer: ECMAScriptFunction | Empty;
  // 2. does it have an initializer?
  if (node.value) {
    // 2.a.
    // 2.b.
    const envRecord = agent.running.lexicalEnvironment;
    // 2.c.
    const privateEnv = agent.running.privateEnvironment;
    // 2.d.
    // 2.e. the initializer becomes a hidden method, to be called later
    const method = OrdinaryFunctionCreate(
      intrinsic('%Function.prototype%'),
      undefined,
      node,
      'non-lexical-this',
      envRecord,
      privateEnv,
    );
    // 2.f. so it may use super.x
    MakeMethod(method, homeObj);
    // 2.g. an anonymous function in it will take this name
    method.classFieldInitializerName = name;
    initializer = method;
  } else {
    // 3. it has none
    // 3.a.
    initializer = EMPTY;
  }
  // 4.
  return new ClassFieldDefinition(name, initializer, node);
}

/**
 * @spec sec-runtime-semantics-evaluatebody Initializer
 * @shortcut evaluator/fast-paths/expressions.ts
 */
export function EvaluateBody_Initializer(node: Expression, func: ECMAScriptFunction): Value {
  const name = func.classFieldInitializerName;
  if (fastPaths && !IsAnonymousFunctionDefinition(node)) return direct(evaluateValue(node));
  // 1.
  // 2.
  assert(!isEmpty(name));
  let value;
  // 3. an anonymous function or class?
  if (IsAnonymousFunctionDefinition(node)) {
    // 3.a. it is named after the field
    value = direct(NamedEvaluation(node, name));
  } else {
    // 4. any other expression
    // 4.a.
    const rhs = direct(Evaluation(node));
    // 4.b.
    value = GetValue(rhs);
  }
  // 5.
  return value;
}

/** @spec sec-runtime-semantics-classstaticblockdefinitionevaluation */
export function ClassStaticBlockDefinitionEvaluation(
  node: StaticBlock,
  homeObj: ObjectValue,
): ClassStaticBlockDefinition {
  // 1.
  const lexicalEnv = agent.running.lexicalEnvironment;
  // 2.
  const privateEnv = agent.running.privateEnvironment;
  // 3.
  // 4.
  // 5. the block becomes a hidden method, to be called later
  const bodyFunc = OrdinaryFunctionCreate(
    intrinsic('%Function.prototype%'),
    undefined,
    node,
    'non-lexical-this',
    lexicalEnv,
    privateEnv,
  );
  // 6. so it may use super.x
  MakeMethod(bodyFunc, homeObj);
  // 7.
  return new ClassStaticBlockDefinition(bodyFunc, node);
}

/** @spec sec-runtime-semantics-evaluateclassstaticblockbody */
export function EvaluateClassStaticBlockBody(node: StaticBlock, funcObj: ECMAScriptFunction): Value {
  // 1.
  // 2. its vars stay inside it
  FunctionDeclarationInstantiation(funcObj, []);
  // 3.
  const result = completionOf(() => direct(Evaluation_StaticBlockStatements(node)));
  // 4.
  const envRecord = agent.running.lexicalEnvironment;
  // 5.
  assert(envRecord instanceof DeclarativeEnvironment);
  // 6.
  propagate(direct(disposeEnvironment(envRecord, result)));
  // 7.
  return undefined;
}

function* Evaluation_StaticBlockStatements(node: StaticBlock): Evaluator<StatementResult> {
  return node.body.length === 0 ? Evaluation_EmptyStaticBlock() : yield* Evaluation_StatementList(node.body);
}

/** @spec sec-class-definitions-runtime-semantics-evaluation ClassStaticBlockStatementList : [empty] */
function Evaluation_EmptyStaticBlock(): Value {
  // 1.
  return undefined;
}
