import type { ObjectExpression } from '../../parser/index.ts';
import type { Evaluator, ObjectValue, Value } from '../../spec/index.ts';
import { Evaluation_ObjectLiteral } from '../../evaluator/expressions/literals.ts';
import { at } from '../../evaluator/position.ts';
import { completeDecorators, hoistDecorators } from './hoisting.ts';
import { DecorateLegacyProperty } from './members.ts';

/** @dialect legacy */
export function* LegacyObjectEvaluation(node: ObjectExpression): Evaluator<Value> {
  const members = node.properties.filter((member) => member.type === 'Property').filter(({ decorators }) => decorators);
  // 1. before the object, every decorator is evaluated that is more than a name
  const hoisted = yield* hoistDecorators(members);
  // 2. the whole object is made as if it had no decorators
  const obj = (yield* Evaluation_ObjectLiteral(node)) as ObjectValue;
  // 3. its members are decorated in source order
  for (const member of members) {
    // 3.a. the names among its decorators are read only now
    const decorators = yield* completeDecorators(member, hoisted);
    at(member);
    // 3.b. the target is the object
    DecorateLegacyProperty(member, obj, decorators);
  }
  return obj;
}
