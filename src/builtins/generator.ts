import { GeneratorResume, GeneratorResumeAbrupt } from '../evaluator/index.ts';
import { type Arguments, type IntrinsicTable, ReturnCompletion, ThrowCompletion, type Value } from '../spec/index.ts';
import { builtinObject, link, method, READ_ONLY, toStringTag } from './define.ts';

/** @spec sec-generator.prototype.next */
function GeneratorPrototype_next([value]: Arguments, thisValue: Value): Value {
  // 1.
  return GeneratorResume(thisValue, value, undefined);
}

/** @spec sec-generator.prototype.return */
function GeneratorPrototype_return([value]: Arguments, gen: Value): Value {
  // 1-2. as if the yield were a return statement: finally blocks run
  const completion = new ReturnCompletion(value);
  // 3.
  return GeneratorResumeAbrupt(gen, completion, undefined);
}

/** @spec sec-generator.prototype.throw */
function GeneratorPrototype_throw([exception]: Arguments, gen: Value): Value {
  // 1-2. as if the yield were a throw statement
  const completion = new ThrowCompletion(exception);
  // 3.
  return GeneratorResumeAbrupt(gen, completion, undefined);
}

export const generatorIntrinsics: IntrinsicTable = {
  '%GeneratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: () => [
      link('constructor', '%GeneratorFunction.prototype%', READ_ONLY),
      method('next', 1, GeneratorPrototype_next),
      method('return', 1, GeneratorPrototype_return),
      method('throw', 1, GeneratorPrototype_throw),
      toStringTag('Generator'),
    ],
  }),
};
