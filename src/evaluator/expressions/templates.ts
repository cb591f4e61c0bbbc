import type { TaggedTemplateExpression, TemplateLiteral } from '../../parser/index.ts';
import {
  type ArrayObject,
  CreateArrayFromList,
  currentRealm,
  DefinePropertyOrThrow,
  type Evaluator,
  GetValue,
  SetIntegrityLevel,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { at } from '../position.ts';
import { ArgumentListEvaluation, EvaluateCall } from './calls.ts';
import { evaluateValue, Evaluation } from './dispatch.ts';

/** @covers sec-template-literals-runtime-semantics-evaluation */
export function* Evaluation_TemplateLiteral({ quasis, expressions }: TemplateLiteral): Evaluator<Value> {
  let string = quasis[0].value.cooked as string;
  for (let index = 0; index < expressions.length; index++) {
    const sub = yield* evaluateValue(expressions[index]);
    at(expressions[index]);
    string += ToString(sub) + (quasis[index + 1].value.cooked as string);
  }
  return string;
}

/**
 * @spec sec-gettemplateobject
 * @covers sec-static-semantics-templatestrings
 * @covers sec-templatestring
 */
export function GetTemplateObject(templateLiteral: TemplateLiteral): ArrayObject {
  // 1-2.
  const { templateMap } = currentRealm();
  // 3-3. each place in the source has one template object
  const known = templateMap.get(templateLiteral);
  if (known !== undefined) return known;
  // 4-12. a piece with a bad escape has no cooked value
  const template = CreateArrayFromList(templateLiteral.quasis.map(({ value }) => value.cooked ?? undefined));
  const rawObj = CreateArrayFromList(templateLiteral.quasis.map(({ value }) => value.raw));
  // 13.
  SetIntegrityLevel(rawObj, 'frozen');
  // 14.
  DefinePropertyOrThrow(template, 'raw', { value: rawObj, writable: false, enumerable: false, configurable: false });
  // 15.
  SetIntegrityLevel(template, 'frozen');
  // 16.
  templateMap.set(templateLiteral, template);
  // 17.
  return template;
}

/**
 * @spec sec-runtime-semantics-argumentlistevaluation TemplateLiteral : SubstitutionTemplate
 * @covers sec-runtime-semantics-substitutionevaluation
 */
export function* ArgumentListEvaluation_Template(templateLiteral: TemplateLiteral): Evaluator<Value[]> {
  // 1-2.
  const siteObj = GetTemplateObject(templateLiteral);
  // 3.
  const remaining = yield* ArgumentListEvaluation(templateLiteral.expressions);
  // 4.
  return [siteObj, ...remaining];
}

/**
 * @spec sec-tagged-templates-runtime-semantics-evaluation MemberExpression
 * @covers sec-tagged-templates-runtime-semantics-evaluation
 */
export function* Evaluation_TaggedTemplate(node: TaggedTemplateExpression): Evaluator<Value> {
  // 1.
  const tagRef = yield* Evaluation(node.tag);
  // 2.
  const tagFunc = GetValue(tagRef);
  // 3-5.
  return yield* EvaluateCall(tagFunc, tagRef, node, node.inTailPosition);
}
