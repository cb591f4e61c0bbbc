import { type BinaryExpression, type PrivateIdentifier, privateIdentifierOf } from '../../parser/index.ts';
import {
  agent,
  assert,
  brandHolder,
  describe,
  type Evaluator,
  GetValue,
  isEmpty,
  isObject,
  PrivateElementFind,
  ResolvePrivateIdentifier,
  throwTypeError,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { at } from '../position.ts';

/** @spec sec-relational-operators-runtime-semantics-evaluation RelationalExpression : PrivateIdentifier */
export function* Evaluation_PrivateIn(node: BinaryExpression): Evaluator<boolean> {
  // 1.
  const privateIdentifier = privateIdentifierOf(node.left as PrivateIdentifier);
  // 2.
  const rightRef = yield* Evaluation(node.right);
  // 3.
  const rightValue = GetValue(rightRef);
  at(node);
  // 4. a primitive is an error, not false
  if (!isObject(rightValue))
    throwTypeError(`cannot look for ${privateIdentifier} in ${describe(rightValue)}: it is not an object`);
  // 5.
  const privateEnv = agent.running.privateEnvironment;
  // 6.
  assert(privateEnv !== null);
  // 7.
  const privateName = ResolvePrivateIdentifier(privateEnv, privateIdentifier);
  // 8. is the name missing? This brand check does not throw
  // [private-through-proxy=true] is the name missing, even from the target of a proxy?
  if (isEmpty(PrivateElementFind(brandHolder(rightValue, privateName), privateName))) return false;
  // 9. the object has it
  return true;
}
