/** Why `this` is what it is, once in each call that uses it and was not simply given an object. */

import type { ECMAScriptFunction } from '../../../evaluator/index.ts';
import {
  type ExecutionContext,
  type Environment,
  FunctionEnvironment,
  isNullish,
  isObject,
  type Value,
} from '../../../spec/index.ts';
import type { Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';
import { chainFrom } from './environments.ts';

interface Binding {
  readonly marker: number;
  readonly reason: string;
}

function reasonFor({ thisMode }: ECMAScriptFunction, thisArg: Value): string | undefined {
  if (isObject(thisArg)) return undefined;
  if (thisMode === 'strict')
    return thisArg === undefined
      ? 'the call gave no receiver, and strict code leaves it so'
      : 'strict code takes it as it comes';
  if (!isNullish(thisArg)) return 'sloppy code wraps a primitive in an object';
  return `the call gave ${thisArg === null ? 'null' : 'no receiver'}, so sloppy code gets the global object`;
}

export function thisRules(narrator: Narrator): Rules {
  const bindings = new WeakMap<Environment, Binding>();
  const told = new WeakSet<ExecutionContext>();
  return {
    OrdinaryCallBindThis: {
      bind({ args, marker }, name) {
        const [func, context, thisArg] = args as [ECMAScriptFunction, ExecutionContext, Value];
        const reason = name === 'thisValue' ? reasonFor(func, thisArg) : undefined;
        if (reason !== undefined) bindings.set(context.lexicalEnvironment, { marker, reason });
      },
    },
    ResolveThisBinding: {
      exit(frame) {
        const { context, result, position } = frame;
        if (context === undefined || told.has(context)) return;
        told.add(context);
        const func = context.func as ECMAScriptFunction | null;
        let binding: Binding | undefined = { marker: frame.firstMarker, reason: 'so it is at the top level' };
        if (func?.thisMode === 'lexical')
          binding = { ...binding, reason: 'an arrow function uses the this of the code that made it' };
        else if (func !== null)
          binding = bindings.get(
            [...chainFrom(context.lexicalEnvironment)].find((env) => env instanceof FunctionEnvironment) as Environment,
          );
        if (binding === undefined) return;
        const { marker, reason } = binding;
        narrator.say(frame, {
          kind: 'this',
          span: position,
          marker,
          text: () => `this is ${narrator.preview.show(result)}: ${reason}`,
        });
      },
    },
  };
}
