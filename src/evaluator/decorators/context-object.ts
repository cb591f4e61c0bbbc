import {
  assert,
  brandHolder,
  type BuiltinSteps,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  type Empty,
  type FunctionObject,
  Get,
  HasProperty,
  intrinsic,
  isEmpty,
  isPropertyKey,
  type ObjectValue,
  OrdinaryObjectCreate,
  PrivateElementFind,
  PrivateGet,
  PrivateName,
  PrivateSet,
  type PropertyKey,
  requireCallable,
  requireObject,
  Set,
  throwTypeError,
} from '../../spec/index.ts';
import type { DecorationState, ElementKind } from './records.ts';

/** @spec decorators#sec-createdecoratoraccessobject */
function CreateDecoratorAccessObject(kind: ElementKind, name: PropertyKey | PrivateName): ObjectValue {
  // 1.
  const accessObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 2. anything but a setter can be read
  if (kind !== 'setter') {
    // 2.a.
    const getterClosure: BuiltinSteps = ([obj]) => {
      // 2.a.i.
      requireObject(obj, 'the argument of access.get');
      // 2.a.ii.
      if (isPropertyKey(name)) return Get(obj, name);
      // 2.a.iii. this is how a decorator reaches a private element from outside the class
      return PrivateGet(obj, name);
    };
    // 2.b.
    const getter = CreateBuiltinFunction(getterClosure, 1, '');
    // 2.c.
    CreateDataPropertyOrThrow(accessObj, 'get', getter);
  }
  // 3. methods and getters cannot be written
  if (kind === 'field' || kind === 'accessor' || kind === 'setter') {
    // 3.a.
    const setterClosure: BuiltinSteps = ([obj, value]) => {
      // 3.a.i.
      requireObject(obj, 'the first argument of access.set');
      // 3.a.ii. an assignment, as in strict code
      if (isPropertyKey(name)) {
        Set(obj, name, value, true);
      } else {
        // 3.a.iii.
        PrivateSet(obj, name, value);
      }
      // 3.a.iv.
      return undefined;
    };
    // 3.b.
    const setter = CreateBuiltinFunction(setterClosure, 2, '');
    // 3.c.
    CreateDataPropertyOrThrow(accessObj, 'set', setter);
  }
  // 4.
  const hasClosure: BuiltinSteps = ([obj]) => {
    // 4.a.
    requireObject(obj, 'the argument of access.has');
    // 4.b. as `in` does
    if (isPropertyKey(name)) return HasProperty(obj, name);
    // 4.c. a brand check that does not throw
    // [private-through-proxy=true] a brand check that does not throw, and looks at the target of a proxy too
    if (!isEmpty(PrivateElementFind(brandHolder(obj, name), name))) return true;
    // 4.d.
    return false;
  };
  // 5.
  const has = CreateBuiltinFunction(hasClosure, 1, 'has');
  // 6.
  CreateDataPropertyOrThrow(accessObj, 'has', has);
  // 7.
  return accessObj;
}

/** @spec decorators#sec-createaddinitializerfunction */
function CreateAddInitializerFunction(
  initializers: FunctionObject[],
  decorationState: DecorationState,
): FunctionObject {
  // 1.
  const addInitializerClosure: BuiltinSteps = ([initializer]) => {
    // 1.a. has its decorator finished? Then it is too late
    if (decorationState.finished) throwTypeError('addInitializer cannot be called once its decorator has finished');
    // 1.b.
    requireCallable(initializer, 'the argument of addInitializer');
    // 1.c. extra initializers run in the order in which they were added
    initializers.push(initializer);
    // 1.d.
    return undefined;
  };
  // 2.
  return CreateBuiltinFunction(addInitializerClosure, 1, 'addInitializer');
}

/** @spec decorators#sec-createdecoratorcontextobject */
export function CreateDecoratorContextObject(
  kind: ElementKind | 'class',
  name: PropertyKey | PrivateName,
  initializers: FunctionObject[],
  decorationState: DecorationState,
  metadataObj: ObjectValue | Empty,
  isStatic?: boolean,
): ObjectValue {
  // 1. each call of a decorator gets a new one
  const contextObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  let kindStr;
  // 2.
  if (kind === 'method') {
    // 2.a.
    kindStr = 'method';
  }
  // 3.
  else if (kind === 'getter') {
    // 3.a.
    kindStr = 'getter';
  }
  // 4.
  else if (kind === 'setter') {
    // 4.a.
    kindStr = 'setter';
  }
  // 5.
  else if (kind === 'accessor') {
    // 5.a.
    kindStr = 'accessor';
  }
  // 6.
  else if (kind === 'field') {
    // 6.a.
    kindStr = 'field';
  } else {
    // 7.
    // 7.a.
    // 7.b.
    kindStr = 'class';
  }
  // 8.
  CreateDataPropertyOrThrow(contextObj, 'kind', kindStr);
  // 9. an element? Only those have access, static and private
  if (kind !== 'class') {
    // 9.a.
    CreateDataPropertyOrThrow(contextObj, 'access', CreateDecoratorAccessObject(kind, name));
    // 9.b.
    if (isStatic !== undefined) CreateDataPropertyOrThrow(contextObj, 'static', isStatic);
    // 9.c. a private one?
    if (name instanceof PrivateName) {
      // 9.c.i.
      CreateDataPropertyOrThrow(contextObj, 'private', true);
      // 9.c.ii. only its spelling: the Private Name itself is never a value
      CreateDataPropertyOrThrow(contextObj, 'name', name.description);
    } else {
      // 9.d.
      // 9.d.i.
      CreateDataPropertyOrThrow(contextObj, 'private', false);
      // 9.d.ii.
      CreateDataPropertyOrThrow(contextObj, 'name', name);
    }
  } else {
    // 10. a class
    // 10.a. [erratum 13] a class named after a private field gets the field's spelling
    CreateDataPropertyOrThrow(contextObj, 'name', name instanceof PrivateName ? name.description : name);
  }
  // 11.
  const addInitializer = CreateAddInitializerFunction(initializers, decorationState);
  // 12.
  CreateDataPropertyOrThrow(contextObj, 'addInitializer', addInitializer);
  assert(!isEmpty(metadataObj));
  // M13. one object, shared by all the decorators of the class
  CreateDataPropertyOrThrow(contextObj, 'metadata', metadataObj);
  // 13.
  return contextObj;
}
