import { OrdinaryFunctionCreate, throwParseError } from '../../evaluator/index.ts';
import {
  type DynamicFunctionPrefix,
  type FunctionExpression,
  parseDynamicFunction,
  ParseError,
} from '../../parser/index.ts';
import {
  activeFunctionObject,
  agent,
  type Arguments,
  type BuiltinSteps,
  type Constructor,
  currentRealm,
  DefinePropertyOrThrow,
  GetPrototypeFromConstructor,
  intrinsic,
  type IntrinsicName,
  type IntrinsicTable,
  MakeConstructor,
  type ObjectValue,
  OrdinaryObjectCreate,
  SetFunctionName,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { builtinConstructor, builtinObject, link, READ_ONLY, toStringTag } from '../define.ts';

type FunctionKind = 'normal' | 'generator' | 'async' | 'async-generator';

const KINDS: Record<FunctionKind, { prefix: DynamicFunctionPrefix; fallbackProto: IntrinsicName }> = {
  normal: { prefix: 'function', fallbackProto: '%Function.prototype%' },
  generator: { prefix: 'function*', fallbackProto: '%GeneratorFunction.prototype%' },
  async: { prefix: 'async function', fallbackProto: '%AsyncFunction.prototype%' },
  'async-generator': { prefix: 'async function*', fallbackProto: '%AsyncGeneratorFunction.prototype%' },
};

/** @spec sec-function-p1-p2-pn-body */
function Function_constructor(args: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  const ctor = activeFunctionObject();
  // 2.
  const bodyArg = args.length === 0 ? '' : args.at(-1);
  // 3.
  return CreateDynamicFunction(ctor, newTarget, 'normal', args.slice(0, -1), bodyArg);
}

/** @spec sec-generatorfunction */
function GeneratorFunction_constructor(args: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  const activeFunc = activeFunctionObject();
  // 2.
  const bodyArg = args.length === 0 ? '' : args.at(-1);
  // 3.
  return CreateDynamicFunction(activeFunc, newTarget, 'generator', args.slice(0, -1), bodyArg);
}

/** @spec sec-async-function-constructor-arguments */
function AsyncFunction_constructor(args: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  const activeFunc = activeFunctionObject();
  // 2.
  const bodyArg = args.length === 0 ? '' : args.at(-1);
  // 3.
  return CreateDynamicFunction(activeFunc, newTarget, 'async', args.slice(0, -1), bodyArg);
}

/** @spec sec-asyncgeneratorfunction */
function AsyncGeneratorFunction_constructor(
  args: Arguments,
  _thisValue: Value,
  newTarget: Constructor | undefined,
): Value {
  // 1.
  const activeFunc = activeFunctionObject();
  // 2.
  const bodyArg = args.length === 0 ? '' : args.at(-1);
  // 3.
  return CreateDynamicFunction(activeFunc, newTarget, 'async-generator', args.slice(0, -1), bodyArg);
}

/** @spec sec-createdynamicfunction */
function CreateDynamicFunction(
  ctor: Constructor,
  newTarget: Constructor | undefined,
  kind: FunctionKind,
  paramArgs: Arguments,
  bodyArg: Value,
): ObjectValue {
  // 1.
  newTarget ??= ctor;
  // 2-5.
  const { prefix, fallbackProto } = KINDS[kind];
  // 6-7.
  const paramStrings: string[] = [];
  // 8.
  for (const arg of paramArgs) {
    // 8.a.
    paramStrings.push(ToString(arg));
  }
  // 9.
  const bodyString = ToString(bodyArg);
  // 10-11. this host lets every string be compiled
  const realm = currentRealm();
  // 12-13.
  const paramString = paramStrings.join(',');
  // 14-24. the parameters and the body must each be valid alone, and also together
  const expr = parseOrThrow(prefix, paramString, bodyString);
  // 25.
  const funcProto = GetPrototypeFromConstructor(newTarget, fallbackProto);
  // 26. it sees only the global scope
  const envRecord = realm.globalEnv;
  // 27. and no private names
  const privateEnv = null;
  // 28.
  const func = OrdinaryFunctionCreate(funcProto, expr, expr, 'non-lexical-this', envRecord, privateEnv);
  // 29. a name, but no binding of that name
  SetFunctionName(func, 'anonymous');
  // 30.
  if (kind === 'generator') {
    // 30.a.
    const protoProto = OrdinaryObjectCreate(intrinsic('%GeneratorPrototype%'));
    // 30.b.
    DefinePropertyOrThrow(func, 'prototype', {
      value: protoProto,
      writable: true,
      enumerable: false,
      configurable: false,
    });
  }
  // 31.
  else if (kind === 'async-generator') {
    // 31.a.
    const protoProto = OrdinaryObjectCreate(intrinsic('%AsyncGeneratorPrototype%'));
    // 31.b.
    DefinePropertyOrThrow(func, 'prototype', {
      value: protoProto,
      writable: true,
      enumerable: false,
      configurable: false,
    });
  }
  // 32.
  else if (kind === 'normal') {
    // 32.a.
    MakeConstructor(func);
  }
  // 33-34.
  return func;
}

function parseOrThrow(prefix: DynamicFunctionPrefix, parameters: string, body: string): FunctionExpression {
  try {
    return parseDynamicFunction(prefix, parameters, body, agent.extensions.syntax);
  } catch (error) {
    if (error instanceof ParseError) throwParseError(error);
    throw error;
  }
}

/** `instancePrototype` is what the objects that such functions return inherit from, if they are generators. */
function functionSubclass(name: string, steps: BuiltinSteps, instancePrototype?: IntrinsicName): IntrinsicTable {
  const members = [link('constructor', `%${name}%`, READ_ONLY), toStringTag(name)];
  if (instancePrototype !== undefined) members.push(link('prototype', instancePrototype, READ_ONLY));
  return {
    [`%${name}%`]: builtinConstructor(name, 1, steps, { inherits: '%Function%' }),
    [`%${name}.prototype%`]: builtinObject({ inherits: '%Function.prototype%', members: () => members }),
  };
}

export const functionConstructorIntrinsics: IntrinsicTable = {
  '%Function%': builtinConstructor('Function', 1, Function_constructor),
  ...functionSubclass('GeneratorFunction', GeneratorFunction_constructor, '%GeneratorPrototype%'),
  ...functionSubclass('AsyncFunction', AsyncFunction_constructor),
  ...functionSubclass('AsyncGeneratorFunction', AsyncGeneratorFunction_constructor, '%AsyncGeneratorPrototype%'),
};
