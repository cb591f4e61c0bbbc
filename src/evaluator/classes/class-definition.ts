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
  assert,
  type BuiltinSteps,
  Call,
  ClassFieldDefinition,
  ClassInstanceElements,
  completionOf,
  Construct,
  CreateBuiltinFunction,
  currentRealm,
  DefineField,
  type Empty,
  EMPTY,
  type Evaluator,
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
  type PrivateElement,
  PrivateMethodOrAccessorAdd,
  type PrivateName,
  type RealmFunction,
  SetFunctionName,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { MakeClassConstructor, throwCalledWithoutNew } from '../functions/function-object.ts';
import { DefineMethod, DefineMethodProperty } from '../functions/methods.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import { ClassElementEvaluation, ClassStaticBlockDefinition, type EvaluatedClassElement } from './class-elements.ts';
import {
  newPrivateName,
  originOf,
  throwBadHeritage,
  throwBadParentPrototype,
  throwBadSuperConstructor,
} from './class-parts.ts';
import type { ClassName } from './class-syntax.ts';

/** @spec sec-runtime-semantics-classdefinitionevaluation */
export function* ClassDefinitionEvaluation(
  node: ClassNode,
  classBinding: string | undefined,
  className: ClassName,
  sourceText: SourceSpan,
): Evaluator<ObjectValue> {
  const context = agent.running;
  const facts = classFactsOf(node);
  const hasBody = node.body.body.length > 0;
  at(node);
  // 1. the scope around the class
  const envRecord = context.lexicalEnvironment;
  // 2. the scope inside the class
  const classEnv = NewDeclarativeEnvironment(envRecord);
  // 3. does it have a name to bind inside itself?
  if (classBinding !== undefined) {
    // 3.a. inside, the class's name is a constant, as yet uninitialized
    classEnv.CreateImmutableBinding(classBinding, true);
  }
  // 4. the private names of the classes around it
  const outerPrivateEnv = context.privateEnvironment;
  // 5. a new table for its own private names
  const classPrivateEnv = NewPrivateEnvironment(outerPrivateEnv, originOf(node, className));
  // 6. does it have elements?
  if (hasBody) {
    // 6.a. for each private name that it declares
    for (const description of facts.privateBoundIdentifiers) {
      // 6.a.i. seen already?
      if (classPrivateEnv.names.has(description)) {
        // 6.a.i.1. a getter and a setter share one name
      } else {
        // 6.a.ii. no
        // 6.a.ii.1. new on each evaluation of the class
        const name = newPrivateName(description, node, classPrivateEnv);
        // 6.a.ii.2. into the table
        classPrivateEnv.names.set(description, name);
      }
    }
  }
  let protoParent: Value;
  let ctorParent: ObjectValue;
  // 7. is there no extends clause?
  if (!node.superClass) {
    // 7.a.
    protoParent = intrinsic('%Object.prototype%');
    // 7.b.
    ctorParent = intrinsic('%Function.prototype%');
  } else {
    // 8. there is one
    // 8.a. the heritage sees the class's inner name, uninitialized
    context.lexicalEnvironment = classEnv;
    // 8.b. the heritage cannot see the class's private names
    // 8.c. the heritage is evaluated
    const superclassRef = yield* Completion(Evaluation(node.superClass));
    // 8.d. back to the outer scope
    context.lexicalEnvironment = envRecord;
    // 8.e.
    const superclass = GetValue(unwrap(superclassRef));
    at(node.superClass);
    // 8.f. extends null?
    if (superclass === null) {
      // 8.f.i.
      protoParent = null;
      // 8.f.ii.
      ctorParent = intrinsic('%Function.prototype%');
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
      ctorParent = superclass;
    }
    at(node);
  }
  // 9. the future `prototype` property
  const proto = OrdinaryObjectCreate(protoParent);
  classPrivateEnv.origin.prototype = proto;
  let ctor: MethodDefinition | Empty;
  // 10. an empty body?
  if (!hasBody) {
    ctor = EMPTY;
  } else {
    // 11. the constructor, if one is written
    ctor = facts.constructorMethod ?? EMPTY;
  }
  // 12. keys and methods see the inner scope
  context.lexicalEnvironment = classEnv;
  // 13. from here on the private names are in scope
  context.privateEnvironment = classPrivateEnv;
  let ctorFunc: RealmFunction;
  // 14. is the constructor missing?
  if (isEmpty(ctor)) {
    // 14.a. then the class gets a built-in one
    const defaultCtor: BuiltinSteps = (argList, _thisValue, newTarget) => {
      at(node);
      // 14.a.i.
      const args = argList;
      // 14.a.ii. was it called without new?
      if (newTarget === undefined) throwCalledWithoutNew(activeFunctionObject());
      // 14.a.iii.
      const ctorFunc = activeFunctionObject();
      let result;
      // 14.a.iv. a derived class?
      if (ctorFunc.constructorKind === 'derived') {
        // 14.a.iv.1. the arguments are passed on without being iterated
        // 14.a.iv.2. the parent as it is now, not as it was when the class was defined
        const func = ctorFunc.GetPrototypeOf();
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
      ctorFunc.instanceElements?.initialize(result, ctorFunc);
      // 14.a.vii. the new instance
      return result;
    };
    // 14.b. the class is this function
    ctorFunc = CreateBuiltinFunction(defaultCtor, 0, className, currentRealm(), ctorParent);
  } else {
    // 15. one is written
    // 15.a.
    const ctorInfo = yield* DefineMethod(ctor, proto, ctorParent);
    // 15.b. the class is its constructor function
    ctorFunc = ctorInfo.closure;
    // 15.c. it cannot be called without new
    MakeClassConstructor(ctorInfo.closure);
    // 15.d. it takes the class's name
    SetFunctionName(ctorFunc, className);
  }
  // 16. what toString will show
  ctorFunc.sourceText = sourceText;
  // 17. its `prototype` property, which is read-only
  MakeConstructor(ctorFunc, false, proto);
  // 18. derived, if it has any extends clause, even null
  if (node.superClass) ctorFunc.constructorKind = 'derived';
  // 19. prototype.constructor points back to the class
  DefineMethodProperty(proto, 'constructor', ctorFunc, false);
  let classElements: readonly ClassElement[];
  // 20. an empty body?
  if (!hasBody) {
    classElements = [];
  } else {
    // 21. the other elements
    classElements = facts.nonConstructorElements;
  }
  // 22.
  const instancePrivateMethods = new Map<PrivateName, PrivateElement>();
  // 23.
  const staticPrivateMethods = new Map<PrivateName, PrivateElement>();
  // 24.
  const instanceFields: ClassFieldDefinition[] = [];
  // 25.
  const staticElements: (ClassFieldDefinition | ClassStaticBlockDefinition)[] = [];
  // 26. in source order: keys are computed and public methods defined, but no initializer runs yet
  for (const classElement of classElements) {
    let element;
    at(classElement);
    // 26.a. an instance element?
    if (!IsStatic(classElement)) {
      // 26.a.i. its home is the prototype
      element = yield* Completion(ClassElementEvaluation(classElement, proto));
    } else {
      // 26.b. a static element
      // 26.b.i. its home is the class
      element = yield* Completion(ClassElementEvaluation(classElement, ctorFunc));
    }
    // 26.c. did that fail?
    if (isAbrupt(element)) {
      // 26.c.i. back to the outer scope
      context.lexicalEnvironment = envRecord;
      // 26.c.ii. and to the outer private names
      context.privateEnvironment = outerPrivateEnv;
      // 26.c.iii. the class is abandoned
      throw element;
    }
    // 26.d. it did not
    // 26.e. a private method, getter or setter?
    if (isPrivateElement(element)) {
      // 26.e.i.
      assert(element.kind !== 'field');
      let container;
      // 26.e.ii. for instances?
      if (!IsStatic(classElement)) {
        container = instancePrivateMethods;
      } else {
        // 26.e.iii. for the class itself
        container = staticPrivateMethods;
      }
      // 26.e.iv. the second half of a getter and setter pair?
      const existingElement = container.get(element.key);
      if (existingElement !== undefined) {
        // 26.e.iv.1.
        assert(element.kind === 'accessor' && existingElement.kind === 'accessor');
        let combined;
        // 26.e.iv.2. is this half the setter?
        if (element.getter === undefined) {
          // 26.e.iv.2.a.
          combined = { ...element, getter: existingElement.getter };
        } else {
          // 26.e.iv.3. it is the getter
          // 26.e.iv.3.a.
          combined = { ...element, setter: existingElement.setter };
        }
        // 26.e.iv.4. the pair takes the first half's place
        container.set(element.key, combined);
      } else {
        // 26.e.v. a new name
        // 26.e.v.1. kept until there is an object to add it to
        container.set(element.key, element);
      }
    }
    // 26.f. a field?
    else if (element instanceof ClassFieldDefinition) {
      // 26.f.i. an instance field waits for `new`
      if (!IsStatic(classElement)) {
        instanceFields.push(element);
      } else {
        // 26.f.ii. a static field waits for the end of the class
        staticElements.push(element);
      }
    }
    // 26.g. a static block?
    else if (element instanceof ClassStaticBlockDefinition) {
      // 26.g.i. it will run in its turn among the static fields
      staticElements.push(element);
    } else {
      // 26.h. a public method, already in place
      // 26.h.i.
      assert(isEmpty(element));
    }
  }
  at(node);
  // 27. back to the outer scope
  context.lexicalEnvironment = envRecord;
  // 28. is there an inner name?
  if (classBinding !== undefined) {
    // 28.a. static initializers can use the class's name; computed keys could not
    classEnv.InitializeBinding(classBinding, ctorFunc);
  }
  // 29. the private methods are kept for `new`
  // 30. and so are the fields
  ctorFunc.instanceElements = new ClassInstanceElements([...instancePrivateMethods.values()], instanceFields);
  // 31. static private methods go on the class itself, and on no subclass
  for (const method of staticPrivateMethods.values()) {
    // 31.a.
    PrivateMethodOrAccessorAdd(ctorFunc, method);
  }
  // 32. static fields and blocks run in source order, with the class as this
  for (const elementRecord of staticElements) {
    let result;
    at(elementRecord.declaration);
    // 32.a. a field?
    if (elementRecord instanceof ClassFieldDefinition) {
      // 32.a.i.
      result = completionOf(() => DefineField(ctorFunc, elementRecord));
    } else {
      // 32.b. a block
      // 32.b.i.
      // 32.b.ii. it runs
      result = completionOf(() => Call(elementRecord.bodyFunction, ctorFunc));
    }
    // 32.c. did that throw?
    if (isAbrupt(result)) {
      // 32.c.i. back to the outer private names
      context.privateEnvironment = outerPrivateEnv;
      // 32.c.ii. the class is abandoned
      throw result;
    }
  }
  // 33. back to the outer private names
  context.privateEnvironment = outerPrivateEnv;
  // 34. the finished class
  return ctorFunc;
}

function isPrivateElement(element: EvaluatedClassElement): element is PrivateElement {
  return 'kind' in element;
}
