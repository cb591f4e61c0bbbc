import type { ClassElement, MethodDefinition, PropertyDefinition } from '../../parser/index.ts';
import {
  agent,
  type Evaluator,
  intrinsic,
  type ObjectValue,
  type PrivateEnvironment,
  PrivateName,
  type PropertyKey,
} from '../../spec/index.ts';
import { ClassStaticBlockDefinitionEvaluation, evaluateClassElementName } from '../classes/class-elements.ts';
import { type ECMAScriptFunction, MakeMethod, OrdinaryFunctionCreate } from '../functions/function-object.ts';
import { MakeAutoAccessorGetter, MakeAutoAccessorSetter } from './auto-accessors.ts';
import { DecoratorListEvaluation } from './evaluation.ts';
import { MethodDefinitionEvaluation_Record } from './methods.ts';
import { ClassElementDefinition, type DecoratorDefinition, type DraftClassElement } from './records.ts';

export function* evaluateDraftElement(node: ClassElement, object: ObjectValue): Evaluator<DraftClassElement> {
  if (node.type === 'PropertyDefinition') return yield* ClassElementEvaluation_Field(node, object);
  if (node.type === 'MethodDefinition') return yield* ClassElementEvaluation_Method(node, object);
  return ClassStaticBlockDefinitionEvaluation(node, object);
}

/** @spec decorators#sec-static-semantics-classelementevaluation ClassElement : DecoratorList? FieldDefinition */
function* ClassElementEvaluation_Field(
  node: PropertyDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  let decorators: DecoratorDefinition[];
  // 1. an element's decorators are evaluated before its key
  if (node.decorators.length > 0) {
    decorators = yield* DecoratorListEvaluation(node.decorators);
  } else {
    // 2.
    decorators = [];
  }
  // 3.
  const fieldDefinition = node.accessor
    ? yield* ClassFieldDefinitionEvaluation_Accessor(node, object)
    : yield* ClassFieldDefinitionEvaluation_Field(node, object);
  // 4. they are called only once every element has been evaluated
  fieldDefinition.decorators = decorators;
  // 5.
  return fieldDefinition;
}

/** @spec decorators#sec-static-semantics-classelementevaluation ClassElement : DecoratorList? MethodDefinition */
function* ClassElementEvaluation_Method(
  node: MethodDefinition,
  object: ObjectValue,
): Evaluator<ClassElementDefinition> {
  let decorators: DecoratorDefinition[];
  // 1. an element's decorators are evaluated before its key
  if (node.decorators.length > 0) {
    decorators = yield* DecoratorListEvaluation(node.decorators);
  } else {
    // 2.
    decorators = [];
  }
  // 3. the function is made, but not yet put on the class or its prototype
  const methodDefinition = yield* MethodDefinitionEvaluation_Record(node, object);
  // 4. they are called only once every element has been evaluated
  methodDefinition.decorators = decorators;
  // 5.
  return methodDefinition;
}

/** @spec decorators#sec-runtime-semantics-classfielddefinitionevaluation FieldDefinition : ClassElementName */
function* ClassFieldDefinitionEvaluation_Field(
  node: PropertyDefinition,
  homeObject: ObjectValue,
): Evaluator<ClassElementDefinition> {
  // 1. a computed name is evaluated now, once for all instances
  const name = yield* evaluateClassElementName(node);
  // 2.
  // 3.
  const record = new ClassElementDefinition('field', name, node);
  // 4.
  if (node.value) {
    // 4.a.
    const initializer = CreateFieldInitializerFunction(homeObject, name, node);
    // 4.b. [erratum 3] kept apart from the initializers that decorators return, so that it runs first
    record.ownInitializer = initializer;
  }
  // 5.
  return record;
}

/** @spec decorators#sec-runtime-semantics-classfielddefinitionevaluation FieldDefinition : accessor */
function* ClassFieldDefinitionEvaluation_Accessor(
  node: PropertyDefinition,
  homeObject: ObjectValue,
): Evaluator<ClassElementDefinition> {
  const { origin } = agent.running.privateEnvironment as PrivateEnvironment;
  // 1.
  const name = yield* evaluateClassElementName(node);
  let readableName;
  // 2.
  if (name instanceof PrivateName) {
    readableName = name.description;
  }
  // 3.
  else if (typeof name === 'symbol') {
    readableName = name.toString();
  } else {
    // 4.
    readableName = name;
  }
  // 5.
  const privateStateDesc = `${readableName} accessor storage`;
  // 6. the value lives in a private field that no source text can name
  const privateStateName = new PrivateName(privateStateDesc, origin, node.static);
  // 7.
  const getter = MakeAutoAccessorGetter(name, privateStateName);
  // 8.
  const setter = MakeAutoAccessorSetter(name, privateStateName);
  // 9.
  // 10.
  const record = new ClassElementDefinition('accessor', name, node);
  // 11.
  if (node.value) {
    // 11.a.
    const initializer = CreateFieldInitializerFunction(homeObject, name, node);
    // 11.b. [erratum 3] kept apart from the initializers that decorators return, so that it runs first
    record.ownInitializer = initializer;
  }
  // 12. [erratum 10] the property is defined later, with the methods, and only once
  if (!(name instanceof PrivateName)) {
    // 12.a. [erratum 10] left out
    // 12.b. [erratum 10] left out
  }
  // 13.
  return Object.assign(record, { getter, setter, backingStorageKey: privateStateName });
}

/** @spec decorators#sec-createfieldinitializerfunction */
function CreateFieldInitializerFunction(
  homeObject: ObjectValue,
  propName: PropertyKey | PrivateName,
  node: PropertyDefinition,
): ECMAScriptFunction {
  // 1.
  // 2.
  const scope = agent.running.lexicalEnvironment;
  // 3.
  const privateScope = agent.running.privateEnvironment;
  // 4.
  // 5. the initializer becomes a hidden method, to be called later
  const initializer = OrdinaryFunctionCreate(
    intrinsic('%Function.prototype%'),
    undefined,
    node,
    'non-lexical-this',
    scope,
    privateScope,
  );
  // 6. so it may use super.x
  MakeMethod(initializer, homeObject);
  // 7. an anonymous function in it will take this name
  initializer.classFieldInitializerName = propName;
  // 8.
  return initializer;
}
