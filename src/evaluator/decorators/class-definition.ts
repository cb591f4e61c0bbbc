import {
  type ClassElement,
  classFactsOf,
  type ClassNode,
  IsStatic,
  type MethodDefinition,
} from '../../parser/index.ts';
import {
  activeFunctionObject,
  agent,
  type BuiltinSteps,
  Call,
  completionOf,
  Construct,
  CreateBuiltinFunction,
  currentRealm,
  DefinePropertyOrThrow,
  describe,
  type Empty,
  EMPTY,
  type Evaluator,
  type FunctionObject,
  Get,
  GetValue,
  intrinsic,
  isAbrupt,
  IsConstructor,
  isEmpty,
  isObject,
  MakeConstructor,
  NewDeclarativeEnvironment,
  NewPrivateEnvironment,
  type ObjectValue,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  type RealmFunction,
  SetFunctionName,
  Symbols,
  throwTypeError,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { ClassStaticBlockDefinition } from '../classes/class-elements.ts';
import {
  newPrivateName,
  originOf,
  throwBadHeritage,
  throwBadParentPrototype,
  throwBadSuperConstructor,
} from '../classes/class-parts.ts';
import type { ClassName } from '../classes/class-syntax.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { MakeClassConstructor, throwCalledWithoutNew } from '../functions/function-object.ts';
import { DefineMethod, DefineMethodProperty } from '../functions/methods.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import {
  ApplyDecoratorsAndDefineMethod,
  ApplyDecoratorsToClassDefinition,
  ApplyDecoratorsToElementDefinition,
} from './application.ts';
import { evaluateDraftElement } from './elements.ts';
import { DraftInstanceElements, InitializeFieldOrAccessor, InitializePrivateMethods } from './initialization.ts';
import { ClassElementDefinition, type DecoratorDefinition, type DraftClassElement } from './records.ts';
import { extraInitializersOf } from './switches.ts';

/**
 * The draft's algorithm, for a class with a decorator or an auto-accessor. Its first fifteen steps repeat ECMA-262's.
 * @spec decorators#sec-runtime-semantics-classdefinitionevaluation
 */
export function* ClassDefinitionEvaluation_Decorated(
  node: ClassNode,
  classBinding: string | undefined,
  className: ClassName,
  decorators: readonly DecoratorDefinition[],
): Evaluator<ObjectValue> {
  const context = agent.running;
  const facts = classFactsOf(node);
  const hasBody = node.body.body.length > 0;
  at(node);
  // 1. the scope around the class
  const env = context.lexicalEnvironment;
  // 2. the scope inside the class
  const classEnv = NewDeclarativeEnvironment(env);
  // 3. does it have a name to bind inside itself?
  if (classBinding !== undefined) {
    // 3.a. inside, the class's name is a constant, as yet uninitialized
    classEnv.CreateImmutableBinding(classBinding, true);
  }
  // 4. the private names of the classes around it
  const outerPrivateEnvironment = context.privateEnvironment;
  // 5. a new table for its own private names
  const classPrivateEnvironment = NewPrivateEnvironment(outerPrivateEnvironment, originOf(node, className));
  // 6. does it have elements?
  if (hasBody) {
    // 6.a. for each private name that it declares
    for (const dn of facts.privateBoundIdentifiers) {
      // 6.a.i. seen already?
      if (classPrivateEnvironment.names.has(dn)) {
        // 6.a.i.1. a getter and a setter share one name
      } else {
        // 6.a.ii. no
        // 6.a.ii.1. new on each evaluation of the class
        const name = newPrivateName(dn, node, classPrivateEnvironment);
        // 6.a.ii.2. into the table
        classPrivateEnvironment.names.set(dn, name);
      }
    }
  }
  let protoParent: Value;
  let constructorParent: ObjectValue;
  // 7. is there no extends clause?
  if (!node.superClass) {
    // 7.a.
    protoParent = intrinsic('%Object.prototype%');
    // 7.b.
    constructorParent = intrinsic('%Function.prototype%');
  } else {
    // 8. there is one
    // 8.a. the heritage sees the class's inner name, uninitialized
    context.lexicalEnvironment = classEnv;
    // 8.b. the heritage cannot see the class's private names
    // 8.c. the heritage is evaluated
    const superclassRef = yield* Completion(Evaluation(node.superClass));
    // 8.d. back to the outer scope
    context.lexicalEnvironment = env;
    // 8.e.
    const superclass = GetValue(unwrap(superclassRef));
    at(node.superClass);
    // 8.f. extends null?
    if (superclass === null) {
      // 8.f.i.
      protoParent = null;
      // 8.f.ii.
      constructorParent = intrinsic('%Function.prototype%');
    }
    // 8.g. something that is no constructor?
    else if (!IsConstructor(superclass)) {
      // 8.g.i. refused
      throwBadHeritage(superclass);
    } else {
      // 8.h. a constructor
      // 8.h.i. instances will inherit from this
      protoParent = Get(superclass, 'prototype');
      // 8.h.ii. it must be an object or null
      if (!isObject(protoParent) && protoParent !== null) throwBadParentPrototype(protoParent);
      // 8.h.iii. and the class itself from this, statics included
      constructorParent = superclass;
    }
    at(node);
  }
  // 9. the future `prototype` property
  const proto = OrdinaryObjectCreate(protoParent);
  classPrivateEnvironment.origin.prototype = proto;
  let constructor: MethodDefinition | Empty;
  // 10. an empty body?
  if (!hasBody) {
    constructor = EMPTY;
  } else {
    // 11. the constructor, if one is written
    constructor = facts.constructorMethod ?? EMPTY;
  }
  // 12. keys and methods see the inner scope
  context.lexicalEnvironment = classEnv;
  // 13. from here on the private names are in scope
  context.privateEnvironment = classPrivateEnvironment;
  let F: RealmFunction;
  // 14. is the constructor missing?
  if (isEmpty(constructor)) {
    // 14.a. then the class gets a built-in one
    const defaultConstructor: BuiltinSteps = (argList, _thisValue, newTarget) => {
      at(node);
      // 14.a.i.
      const args = argList;
      // 14.a.ii. was it called without new?
      if (newTarget === undefined) throwCalledWithoutNew(activeFunctionObject());
      // 14.a.iii.
      const F = activeFunctionObject();
      let result;
      // 14.a.iv. a derived class?
      if (F.constructorKind === 'derived') {
        // 14.a.iv.1. the arguments are passed on without being iterated
        // 14.a.iv.2. the parent as it is now, not as it was when the class was defined
        const func = F.GetPrototypeOf();
        // 14.a.iv.3. it must be a constructor
        if (!IsConstructor(func)) throwBadSuperConstructor(func);
        // 14.a.iv.4. the parent makes the object, or returns another
        result = Construct(func, args, newTarget);
      } else {
        // 14.a.v. a base class
        // 14.a.v.1. as if its constructor were empty
        // 14.a.v.2. a base class makes the object
        result = OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
      }
      // 14.a.vi. this class's private methods and fields
      F.instanceElements?.initialize(result, F);
      // 14.a.vii. the new instance
      return result;
    };
    // 14.b. [erratum 16] it has slots for elements and initializers, as any constructor has
    F = CreateBuiltinFunction(defaultConstructor, 0, className, currentRealm(), constructorParent);
  } else {
    // 15. one is written
    // 15.a.
    const constructorInfo = yield* DefineMethod(constructor, proto, constructorParent);
    // 15.b. the class is its constructor function
    F = constructorInfo.closure;
    // 15.c. it cannot be called without new
    MakeClassConstructor(constructorInfo.closure);
    // 15.d. it takes the class's name
    SetFunctionName(F, className);
  }
  // 16. [erratum 12] the source text is set here too, on the original class
  F.sourceText = node;
  MakeConstructor(F, false, proto);
  // 17. derived, if it has any extends clause, even null
  if (node.superClass) F.constructorKind = 'derived';
  // 18. [erratum 22] prototype.constructor points back to the class, defined as ECMA-262 now does it
  DefineMethodProperty(proto, 'constructor', F, false);
  let elements: readonly ClassElement[];
  // 19. an empty body?
  if (!hasBody) {
    elements = [];
  } else {
    // 20. the other elements
    elements = facts.nonConstructorElements;
  }
  // 21.
  const instanceElements: ClassElementDefinition[] = [];
  // 22.
  const staticElements: DraftClassElement[] = [];
  // 23. in source order: decorator expressions and keys are evaluated, but nothing is called or defined yet
  for (const e of elements) {
    let result;
    at(e);
    // 23.a. an instance element?
    if (!IsStatic(e)) {
      result = yield* Completion(evaluateDraftElement(e, proto));
    } else {
      // 23.b. a static element
      result = yield* Completion(evaluateDraftElement(e, F));
    }
    // 23.c. did that fail?
    if (isAbrupt(result)) {
      // 23.c.i. back to the outer scope
      context.lexicalEnvironment = env;
      // 23.c.ii. and to the outer private names
      context.privateEnvironment = outerPrivateEnvironment;
      // 23.c.iii. the class is abandoned
      throw result;
    }
    // 23.d.
    const element = result;
    // 23.e. anything but a static block?
    if (element instanceof ClassElementDefinition) {
      // 23.e.i. for instances?
      if (!IsStatic(e)) {
        instanceElements.push(element);
      } else {
        // 23.e.ii. for the class itself
        staticElements.push(element);
      }
    } else {
      // 23.f. a static block
      // 23.f.i.
      // 23.f.ii. it will run in its turn among the static fields
      staticElements.push(element);
    }
  }
  at(node);
  // 24. back to the outer scope
  context.lexicalEnvironment = env;
  // 25.
  const instanceMethodExtraInitializers: FunctionObject[] = [];
  // 26.
  const staticMethodExtraInitializers: FunctionObject[] = [];
  // M29.
  let metadataObj: ObjectValue | Empty = EMPTY;
  // M30. [erratum 24] is there a decorator anywhere in the class? Only then does it have metadata
  if (facts.hasDecorators) {
    let metadataParent;
    // M30.a. [erratum 25] the parent class's metadata, which must be an object, null or undefined
    if (node.superClass) {
      metadataParent = completionOf(() => inheritedMetadata(constructorParent));
    } else {
      // M30.b. there is no parent
      metadataParent = null;
    }
    if (isAbrupt(metadataParent)) {
      context.privateEnvironment = outerPrivateEnvironment;
      throw metadataParent;
    }
    // M30.c. it inherits from the parent's
    metadataObj = OrdinaryObjectCreate(metadataParent);
  }
  // 27. first, static methods, getters, setters and auto-accessors are decorated and defined
  for (const e of staticElements) {
    // 27.a. one of those?
    if (e instanceof ClassElementDefinition && e.kind !== 'field') {
      at(e.declaration);
      // 27.a.i. an auto-accessor's extra initializers run with it; the others' run before all fields
      // [extra-initializers=before-fields] an auto-accessor's extra initializers join those of the methods, and run before all fields
      const extraInitializers = extraInitializersOf(e, staticMethodExtraInitializers);
      // 27.a.ii.
      const result = completionOf(() => ApplyDecoratorsAndDefineMethod(F, e, extraInitializers, metadataObj, true));
      // 27.a.iii. did that throw?
      if (isAbrupt(result)) {
        // 27.a.iii.1. back to the outer private names
        context.privateEnvironment = outerPrivateEnvironment;
        // 27.a.iii.2. the class is abandoned
        throw result;
      }
    }
  }
  // 28. second, those of instances
  for (const e of instanceElements) {
    // 28.a. one of those?
    if (e.kind !== 'field') {
      at(e.declaration);
      // 28.a.i. an auto-accessor's extra initializers run with it; the others' run before all fields
      // [extra-initializers=before-fields] an auto-accessor's extra initializers join those of the methods, and run before all fields
      const extraInitializers = extraInitializersOf(e, instanceMethodExtraInitializers);
      // 28.a.ii.
      const result = completionOf(() =>
        ApplyDecoratorsAndDefineMethod(proto, e, extraInitializers, metadataObj, false),
      );
      // 28.a.iii. did that throw?
      if (isAbrupt(result)) {
        // 28.a.iii.1. back to the outer private names
        context.privateEnvironment = outerPrivateEnvironment;
        // 28.a.iii.2. the class is abandoned
        throw result;
      }
    }
  }
  // 29. third, static fields are decorated
  for (const e of staticElements) {
    // 29.a. [erratum 17] a field? Static blocks are passed over
    if (e instanceof ClassElementDefinition && e.kind === 'field') {
      at(e.declaration);
      // 29.a.i.
      // [extra-initializers=before-fields] its extra initializers join those of the methods, and run before all fields
      const result = completionOf(() =>
        ApplyDecoratorsToElementDefinition(e, extraInitializersOf(e, staticMethodExtraInitializers), metadataObj, true),
      );
      // 29.a.ii. did that throw?
      if (isAbrupt(result)) {
        // 29.a.ii.1. back to the outer private names
        context.privateEnvironment = outerPrivateEnvironment;
        // 29.a.ii.2. the class is abandoned
        throw result;
      }
    }
  }
  // 30. fourth, instance fields
  for (const e of instanceElements) {
    // 30.a. a field?
    if (e.kind === 'field') {
      at(e.declaration);
      // 30.a.i.
      // [extra-initializers=before-fields] its extra initializers join those of the methods, and run before all fields
      const result = completionOf(() =>
        ApplyDecoratorsToElementDefinition(
          e,
          extraInitializersOf(e, instanceMethodExtraInitializers),
          metadataObj,
          false,
        ),
      );
      // 30.a.ii. did that throw?
      if (isAbrupt(result)) {
        // 30.a.ii.1. back to the outer private names
        context.privateEnvironment = outerPrivateEnvironment;
        // 30.a.ii.2. the class is abandoned
        throw result;
      }
    }
  }
  at(node);
  // 31. the elements are kept for `new`
  // 32. and so is what the decorators of methods added
  F.instanceElements = new DraftInstanceElements(instanceElements, instanceMethodExtraInitializers);
  // 33. static private methods go on the original class, even if a decorator replaces it
  InitializePrivateMethods(F, staticElements);
  // 34.
  const classExtraInitializers: FunctionObject[] = [];
  // 35. last, the class itself is decorated
  const newF = completionOf(() =>
    ApplyDecoratorsToClassDefinition(F, decorators, className, classExtraInitializers, metadataObj),
  );
  // 36. did that throw?
  if (isAbrupt(newF)) {
    // 36.a. back to the outer private names
    context.privateEnvironment = outerPrivateEnvironment;
    // 36.b. the class is abandoned
    throw newF;
  }
  at(node);
  // 37. the rest applies to what the decorators returned
  // [static-private-methods=replacement] the rest applies to what the decorators returned, and step 33 is repeated on it
  const finalClass = newF;
  classPrivateEnvironment.origin.finalClass = finalClass;
  if (agent.semantics['static-private-methods'] === 'replacement' && finalClass !== F) {
    const result = completionOf(() => InitializePrivateMethods(finalClass, staticElements));
    if (isAbrupt(result)) {
      context.privateEnvironment = outerPrivateEnvironment;
      throw result;
    }
  }
  // M42. is there metadata?
  if (!isEmpty(metadataObj)) {
    const metadataDesc = { value: metadataObj, writable: true, enumerable: false, configurable: true };
    // M42.a. [erratum 23] after the class decorators and before the static initializers
    const setMetadataResult = completionOf(() => DefinePropertyOrThrow(finalClass, Symbols.metadata, metadataDesc));
    // M42.b. did that throw?
    if (isAbrupt(setMetadataResult)) {
      // M42.b.i. back to the outer private names
      context.privateEnvironment = outerPrivateEnvironment;
      // M42.b.ii. the class is abandoned
      throw setMetadataResult;
    }
  }
  // 38. is there an inner name?
  if (classBinding !== undefined) {
    // 38.a. only now can code inside the class use its name
    classEnv.InitializeBinding(classBinding, finalClass);
  }
  // 39. what the decorators of static methods, getters and setters added runs before any static field
  // [extra-initializers=before-fields] what the decorators of all static elements added runs before any static field
  for (const initializer of staticMethodExtraInitializers) {
    // 39.a.
    const result = completionOf(() => Call(initializer, finalClass));
    // 39.b. did that throw?
    if (isAbrupt(result)) {
      // 39.b.i. back to the outer private names
      context.privateEnvironment = outerPrivateEnvironment;
      // 39.b.ii. the class is abandoned
      throw result;
    }
  }
  // 40. static fields, auto-accessors and blocks run in source order
  for (const elementRecord of staticElements) {
    let result;
    at(elementRecord.declaration);
    // 40.a. a field or an auto-accessor?
    if (
      elementRecord instanceof ClassElementDefinition &&
      (elementRecord.kind === 'field' || elementRecord.kind === 'accessor')
    ) {
      // 40.a.i.
      result = completionOf(() => InitializeFieldOrAccessor(finalClass, elementRecord));
    }
    // 40.b. a static block?
    else if (elementRecord instanceof ClassStaticBlockDefinition) {
      // 40.b.i. it runs
      result = completionOf(() => Call(elementRecord.bodyFunction, finalClass));
    }
    // 40.c. [erratum 17] did that throw? A method has no result to test
    if (isAbrupt(result)) {
      // 40.c.i. back to the outer private names
      context.privateEnvironment = outerPrivateEnvironment;
      // 40.c.ii. the class is abandoned
      throw result;
    }
  }
  at(node);
  // 41. what the class's decorators added runs last, on the finished class
  for (const initializer of classExtraInitializers) {
    // 41.a.
    const result = completionOf(() => Call(initializer, finalClass));
    // 41.b. did that throw?
    if (isAbrupt(result)) {
      // 41.b.i. back to the outer private names
      context.privateEnvironment = outerPrivateEnvironment;
      // 41.b.ii. the class is abandoned
      throw result;
    }
  }
  // 42. back to the outer private names
  context.privateEnvironment = outerPrivateEnvironment;
  // 43. the finished class
  return finalClass;
}

export function inheritedMetadata(constructorParent: ObjectValue): ObjectValue | null {
  const metadata = Get(constructorParent, Symbols.metadata) ?? null;
  if (metadata === null || isObject(metadata)) return metadata;
  throwTypeError(`the Symbol.metadata of the class extended must be an object, not ${describe(metadata)}`);
}
