/** Template literals without a tag. Where the spec recurses over a list, a loop hands each production the text so far. */

import type { TemplateLiteral } from '../../parser/index.ts';
import { type Evaluator, GetValue, ToString, type Value } from '../../spec/index.ts';
import { at } from '../position.ts';
import { Evaluation } from './dispatch.ts';

function cookedAt({ quasis }: TemplateLiteral, index: number): string {
  return quasis[index].value.cooked as string;
}

export function* Evaluation_TemplateLiteral(node: TemplateLiteral): Evaluator<Value> {
  return node.expressions.length === 0 ? Evaluation_NoSubstitution(node) : yield* Evaluation_SubstitutionTemplate(node);
}

/**
 * @spec sec-template-literals-runtime-semantics-evaluation TemplateLiteral : NoSubstitutionTemplate
 * @shortcut evaluator/fast-paths/literals.ts
 */
function Evaluation_NoSubstitution(node: TemplateLiteral): string {
  // 1.
  return cookedAt(node, 0);
}

/**
 * @spec sec-template-literals-runtime-semantics-evaluation SubstitutionTemplate : TemplateHead Expression TemplateSpans
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* Evaluation_SubstitutionTemplate(node: TemplateLiteral): Evaluator<string> {
  // 1.
  const head = cookedAt(node, 0);
  // 2.
  const subRef = yield* Evaluation(node.expressions[0]);
  // 3.
  const sub = GetValue(subRef);
  at(node.expressions[0]);
  // 4. a template asks an object for toString() first, where + asks for valueOf()
  const middle = ToString(sub);
  // 5.
  const tail = node.expressions.length === 1 ? Evaluation_TemplateTail(node) : yield* Evaluation_TemplateSpans(node);
  // 6.
  return head + middle + tail;
}

/**
 * @spec sec-template-literals-runtime-semantics-evaluation TemplateSpans : TemplateTail
 * @shortcut evaluator/fast-paths/literals.ts
 */
function Evaluation_TemplateTail(node: TemplateLiteral): string {
  // 1.
  return cookedAt(node, 1);
}

/**
 * @spec sec-template-literals-runtime-semantics-evaluation TemplateSpans : TemplateMiddleList TemplateTail
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* Evaluation_TemplateSpans(node: TemplateLiteral): Evaluator<string> {
  const count = node.expressions.length;
  // 1.
  let head = yield* Evaluation_FirstMiddle(node);
  for (let index = 2; index < count; index++) head = yield* Evaluation_NextMiddle(node, index, head);
  // 2.
  const tail = cookedAt(node, count);
  // 3.
  return head + tail;
}

/**
 * @spec sec-template-literals-runtime-semantics-evaluation TemplateMiddleList : TemplateMiddle Expression
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* Evaluation_FirstMiddle(node: TemplateLiteral): Evaluator<string> {
  // 1.
  const head = cookedAt(node, 1);
  // 2.
  const subRef = yield* Evaluation(node.expressions[1]);
  // 3.
  const sub = GetValue(subRef);
  at(node.expressions[1]);
  // 4. each value is converted before the next is evaluated
  const middle = ToString(sub);
  // 5.
  return head + middle;
}

/**
 * @spec sec-template-literals-runtime-semantics-evaluation TemplateMiddleList : TemplateMiddleList TemplateMiddle Expression
 * @shortcut evaluator/fast-paths/literals.ts
 */
function* Evaluation_NextMiddle(node: TemplateLiteral, index: number, rest: string): Evaluator<string> {
  // 1. the substitutions to its left have been made
  // 2.
  const middle = cookedAt(node, index);
  // 3.
  const subRef = yield* Evaluation(node.expressions[index]);
  // 4.
  const sub = GetValue(subRef);
  at(node.expressions[index]);
  // 5. each value is converted before the next is evaluated
  const last = ToString(sub);
  // 6.
  return rest + middle + last;
}
