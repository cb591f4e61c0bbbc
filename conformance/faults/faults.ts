/** Mistakes of the kind that implementors make, as edits to the reference's steps. */

import type { Edit } from './plant.ts';

export interface Fault extends Edit {
  readonly name: string;
  /** Babel is the judge of the draft's steps, and Node of the others. */
  readonly peer: 'node' | 'babel';
}

function inFile(file: string, faults: Readonly<Record<string, readonly [string, string]>>): Fault[] {
  const peer = file.includes('/decorators/') ? 'babel' : 'node';
  return Object.entries(faults).map(([name, [anchor, replacement]]) => ({ name, peer, file, anchor, replacement }));
}

export const FAULTS: readonly Fault[] = [
  ...inFile('src/evaluator/classes/class-definition.ts', {
    'a subclass does not inherit statics': [
      'ctorParent = superclass;',
      `ctorParent = intrinsic('%Function.prototype%');`,
    ],
    "the class's inner name can be assigned": [
      'CreateImmutableBinding(classBinding, true)',
      'CreateMutableBinding(classBinding, false)',
    ],
    '`prototype` is writable': ['MakeConstructor(ctorFunc, false, proto)', 'MakeConstructor(ctorFunc, true, proto)'],
    '`extends null` makes a base class': [
      'if (node.superClass) ctorFunc.constructorKind',
      'if (protoParent !== null && node.superClass) ctorFunc.constructorKind',
    ],
    'the default constructor drops its arguments': [
      'Construct(func, args, newTarget)',
      'Construct(func, [], newTarget)',
    ],
    'the default constructor drops new.target': ['Construct(func, args, newTarget)', 'Construct(func, args)'],
    'the default constructor keeps the first parent': [
      'const func = ctorFunc.GetPrototypeOf();',
      'const func = ctorParent;',
    ],
    'a private setter displaces its getter': ['{ ...element, getter: existingElement.getter }', 'element'],
    'static blocks run before static fields': [
      'of staticElements) {',
      `of staticElements.toSorted((a, b) => +('name' in a) - +('name' in b))) {`,
    ],
  }),
  ...inFile('src/evaluator/classes/class-elements.ts', {
    'class methods are enumerable': [
      'object literal\n  return yield* MethodDefinitionEvaluation(node, obj, false)',
      'object literal\n  return yield* MethodDefinitionEvaluation(node, obj, true)',
    ],
    'a field does not name its function': ['if (IsAnonymousFunctionDefinition(node))', 'if (false)'],
  }),
  ...inFile('src/evaluator/classes/private-in.ts', {
    '`#x in 1` is false': ['if (!isObject(rightValue))', 'if (!isObject(rightValue)) return false; if (false)'],
  }),
  ...inFile('src/evaluator/classes/super.ts', {
    'a second super() initializes the fields before it throws': [
      'BindThisValue(thisER, result);',
      `if (thisER.thisBindingStatus === 'initialized') thisER.functionObject.instanceElements?.initialize(result, thisER.functionObject); BindThisValue(thisER, result);`,
    ],
    'super.x has the parent as its receiver': ['propertyKey, strict, actualThis)', 'propertyKey, strict, baseValue)'],
  }),
  ...inFile('src/spec/classes/fields.ts', {
    'fields are assigned': [
      'if (hasStandardFields(fieldRecord.declaration)) CreateDataPropertyOrThrow(receiver, fieldName, initValue);',
      'if (true) receiver.Set(fieldName, initValue, receiver);',
    ],
    'a field on a frozen object is dropped in silence': [
      'if (hasStandardFields(fieldRecord.declaration)) CreateDataPropertyOrThrow(receiver, fieldName, initValue);',
      'if (true) receiver.DefineOwnProperty(fieldName, { value: initValue, writable: true, enumerable: true, configurable: true });',
    ],
    'private methods are added after the fields': [
      'for (const method of methods) {',
      'for (const field of ctor.instanceElements.fields) DefineField(obj, field); for (const method of methods) PrivateMethodOrAccessorAdd(obj, method); return; for (const method of methods) {',
    ],
  }),
  ...inFile('src/spec/classes/private-elements.ts', {
    'private elements are inherited': [
      'const entry = obj.privateElements?.get(privateName);',
      'const entry = obj.privateElements?.get(privateName) ?? obj.prototype?.privateElements?.get(privateName);',
    ],
    'private names are told apart by their text': [
      'const entry = obj.privateElements?.get(privateName);',
      'const entry = obj.privateElements?.get(obj.privateElements.keys().find((key) => key.description === privateName.description && key.origin.classNode === privateName.origin.classNode) ?? privateName);',
    ],
    'a private field can be added twice': ['throwTypeError(explainSecondInitialization(privateName))', ''],
    'a private method can be added twice': ['throwTypeError(explainSecondInitialization(method.key))', ''],
    'a frozen object refuses private fields': [
      'requireRoomForPrivate(obj, privateName);',
      `if (obj.extensible === false) throwTypeError('');`,
    ],
    'assigning to a private method is ignored': [
      `if (entry.kind === 'method') throwTypeError`,
      `if (entry.kind === 'method') return; if (false) throwTypeError`,
    ],
    'a private accessor with no getter reads as undefined': [
      'if (entry.getter === undefined)',
      'if (entry.getter === undefined) return undefined; if (false)',
    ],
  }),
  ...inFile('src/evaluator/decorators/evaluation.ts', {
    'decorators are applied outermost first': ['leftValue.unshift(rightValue)', 'leftValue.push(rightValue)'],
  }),
  ...inFile('src/evaluator/decorators/application.ts', {
    'a decorator has no receiver': ['Call(decorator, receiver, args)', 'Call(decorator, undefined, args)'],
    "an auto-accessor's new setter is ignored": ['elementRecord.setter = newSetter;', ''],
    'a class decorator may return anything': [`throwBadResult(decoratorRecord, 'class', 'a function', newDef);`, ''],
    'a getter erases the setter of its key': [
      `if (kind === 'setter' || kind === 'accessor') desc.setter`,
      `if (kind !== 'method') desc.setter`,
    ],
  }),
  ...inFile('src/evaluator/decorators/class-definition.ts', {
    'metadata is not inherited': ['OrdinaryObjectCreate(metadataParent)', 'OrdinaryObjectCreate(null)'],
    "the class's inner name is the original": [
      'InitializeBinding(classBinding, finalClass)',
      'InitializeBinding(classBinding, F)',
    ],
    'static blocks run on the original class': [
      'Call(elementRecord.bodyFunction, finalClass)',
      'Call(elementRecord.bodyFunction, F)',
    ],
    "a class's extra initializers run in reverse": [
      'of classExtraInitializers) {',
      'of classExtraInitializers.toReversed()) {',
    ],
  }),
  ...inFile('src/evaluator/decorators/initialization.ts', {
    "a decorator's initializer is not given the value": [
      'Call(initializer, receiver, [initValue])',
      'Call(initializer, receiver, [undefined])',
    ],
    "a method's extra initializers have no this": ['Call(initializer, O)', 'Call(initializer, undefined)'],
  }),
  ...inFile('src/evaluator/decorators/context-object.ts', {
    'addInitializer works after its decorator has returned': [
      'if (decorationState.finished) throwTypeError',
      'if (decorationState.finished) return undefined; if (false) throwTypeError',
    ],
    'access.has ignores inherited properties': ['HasProperty(obj, name)', 'obj.GetOwnProperty(name) !== undefined'],
    'a private context.name lacks its #': [`'name', name.description)`, `'name', name.description.slice(1))`],
  }),
  ...inFile('src/evaluator/decorators/auto-accessors.ts', {
    "an auto-accessor's setter stores nothing": [
      'PrivateSet(o, privateStateName, value);',
      'PrivateGet(o, privateStateName);',
    ],
  }),
];
