import type { Expression, TaggedTemplateExpression, TemplateLiteral } from '../../parser/index.ts';
import {
  ArrayCreate,
  type ArrayObject,
  createIndex,
  currentRealm,
  DefinePropertyOrThrow,
  type Evaluator,
  GetValue,
  SetIntegrityLevel,
  type Value,
} from '../../spec/index.ts';
import { EvaluateCall } from './calls.ts';
import { Evaluation } from './dispatch.ts';

/** @spec sec-tagged-templates-runtime-semantics-evaluation MemberExpression */
export function* Evaluation_TaggedTemplate(node: TaggedTemplateExpression): Evaluator<Value> {
  // 1.
  const tagRef = yield* Evaluation(node.tag);
  // 2.
  const tagFunc = GetValue(tagRef);
  // 3-5. an ordinary call, so a tag that is a method gets its this
  return yield* EvaluateCall(tagFunc, tagRef, node, node.inTailPosition);
}

/** @spec sec-tagged-templates-runtime-semantics-evaluation CallExpression : CallExpression TemplateLiteral */
export function* Evaluation_TaggedByCall(node: TaggedTemplateExpression): Evaluator<Value> {
  // 1.
  const tagRef = yield* Evaluation(node.tag);
  // 2.
  const tagFunc = GetValue(tagRef);
  // 3-5. an ordinary call, so a tag that is a method gets its this
  return yield* EvaluateCall(tagFunc, tagRef, node, node.inTailPosition);
}

/**
 * @spec sec-gettemplateobject
 * @covers sec-static-semantics-templatestrings
 * @covers sec-templatestring
 */
function GetTemplateObject(templateLiteral: TemplateLiteral): ArrayObject {
  // 1-2.
  const { templateMap } = currentRealm();
  // 3.
  const known = templateMap.get(templateLiteral);
  // 3.a. each place in the source has one template object, however often it runs
  if (known !== undefined) {
    // 3.a.i.
    return known;
  }
  // 4-5.
  const rawStrings = templateLiteral.quasis.map(({ value }) => value.raw);
  // 6. a piece with a bad escape has no cooked value
  const cookedStrings = templateLiteral.quasis.map(({ value }) => value.cooked ?? undefined);
  // 7-8.
  const count = cookedStrings.length;
  // 9.
  const template = ArrayCreate(count);
  // 10.
  const rawObj = ArrayCreate(count);
  // 11.
  // 12.
  for (let index = 0; index < count; index++) {
    // 12.a-f.
    createIndex(template, index, cookedStrings[index]);
    createIndex(rawObj, index, rawStrings[index]);
  }
  // 13.
  SetIntegrityLevel(rawObj, 'frozen');
  // 14.
  DefinePropertyOrThrow(template, 'raw', { value: rawObj, writable: false, enumerable: false, configurable: false });
  // 15. frozen, since every later call gets the same array
  SetIntegrityLevel(template, 'frozen');
  // 16.
  templateMap.set(templateLiteral, template);
  // 17.
  return template;
}

export function* ArgumentListEvaluation_Template(node: TemplateLiteral): Evaluator<Value[]> {
  return node.expressions.length === 0
    ? ArgumentListEvaluation_Strings(node)
    : yield* ArgumentListEvaluation_StringsAndValues(node);
}

/** @spec sec-runtime-semantics-argumentlistevaluation TemplateLiteral : NoSubstitutionTemplate */
function ArgumentListEvaluation_Strings(templateLiteral: TemplateLiteral): Value[] {
  // 1-2.
  const siteObj = GetTemplateObject(templateLiteral);
  // 3.
  return [siteObj];
}

/** @spec sec-runtime-semantics-argumentlistevaluation TemplateLiteral : SubstitutionTemplate */
function* ArgumentListEvaluation_StringsAndValues(templateLiteral: TemplateLiteral): Evaluator<Value[]> {
  // 1-2.
  const siteObj = GetTemplateObject(templateLiteral);
  // 3. the tag gets the values as they are, not as strings
  const remaining = yield* ArgumentListEvaluation_Substitutions(templateLiteral.expressions);
  // 4.
  return [siteObj, ...remaining];
}

/** @spec sec-runtime-semantics-argumentlistevaluation SubstitutionTemplate : TemplateHead Expression TemplateSpans */
function* ArgumentListEvaluation_Substitutions(expressions: readonly Expression[]): Evaluator<Value[]> {
  // 1.
  const firstSubRef = yield* Evaluation(expressions[0]);
  // 2.
  const firstSub = GetValue(firstSubRef);
  // 3.
  const restSub =
    expressions.length === 1 ? SubstitutionEvaluation_Tail() : yield* SubstitutionEvaluation_Spans(expressions);
  // 4-5.
  return [firstSub, ...restSub];
}

/** @spec sec-runtime-semantics-substitutionevaluation TemplateSpans : TemplateTail */
function SubstitutionEvaluation_Tail(): Value[] {
  // 1.
  return [];
}

/** @spec sec-runtime-semantics-substitutionevaluation TemplateSpans : TemplateMiddleList TemplateTail */
function* SubstitutionEvaluation_Spans(expressions: readonly Expression[]): Evaluator<Value[]> {
  // 1.
  const list = yield* SubstitutionEvaluation_First(expressions[1]);
  for (let index = 2; index < expressions.length; index++) yield* SubstitutionEvaluation_Next(expressions[index], list);
  return list;
}

/** @spec sec-runtime-semantics-substitutionevaluation TemplateMiddleList : TemplateMiddle Expression */
function* SubstitutionEvaluation_First(node: Expression): Evaluator<Value[]> {
  // 1.
  const subRef = yield* Evaluation(node);
  // 2.
  const sub = GetValue(subRef);
  // 3.
  return [sub];
}

/** @spec sec-runtime-semantics-substitutionevaluation TemplateMiddleList : TemplateMiddleList TemplateMiddle Expression */
function* SubstitutionEvaluation_Next(node: Expression, preceding: Value[]): Evaluator<Value[]> {
  // 1. the substitutions to its left have been evaluated
  // 2.
  const nextRef = yield* Evaluation(node);
  // 3.
  const next = GetValue(nextRef);
  // 4.
  preceding.push(next);
  return preceding;
}
