import { withTwin } from '../../evaluator/index.ts';
import { at } from '../../evaluator/position.ts';
import type { ObjectExpression, PropertyDefinition } from '../../parser/index.ts';
import {
  type Evaluator,
  type FunctionEnvironment,
  GetThisEnvironment,
  type ObjectValue,
  type Value,
} from '../../spec/index.ts';
import { type SourceSpan, textOf } from '../../trace/index.ts';
import type { Departure, ExtensionWatch, Hooks } from '../hooks.ts';

/**
 * Where fields are assigned, TypeScript puts the assignments in the constructor, after those of its parameter
 * properties. The translation leaves a mark at that place.
 * @dialect typescript
 */
function* InitializeFieldsInConstructor(node: ObjectExpression): Evaluator<Value> {
  at(node);
  const environment = GetThisEnvironment() as FunctionEnvironment;
  const { functionObject } = environment;
  // 1. fields that are assigned come after the constructor's parameters and parameter properties, not before them
  functionObject.instanceElements?.initialize(environment.GetThisBinding() as ObjectValue, functionObject);
  return undefined;
}

function order(span: SourceSpan): Departure {
  const name = /[\p{ID_Continue}$]+(?=\s*([?:=]|$))/u.exec(textOf(span))?.[0] ?? 'it';
  return {
    kind: 'parameter-property',
    span,
    standard: `assigns ${name} after the initializers of the fields have run, so they find it undefined`,
    alternative: `assigns ${name} before the initializers of the fields run`,
  };
}

type Declared = { declaration: Partial<PropertyDefinition> };

const whereDefined: ExtensionWatch<{ fieldRecord?: Declared; elementRecord?: Declared }> = {
  setting: 'fields',
  steps: ['DefineField 6.b', 'InitializeFieldOrAccessor 7.b'],
  inspect: ({ fieldRecord, elementRecord }) => (fieldRecord ?? elementRecord)?.declaration.readEarly?.map(order),
};

const whereAssigned: ExtensionWatch<{ node: ObjectExpression }> = {
  setting: 'fields',
  steps: ['InitializeFieldsInConstructor 1'],
  inspect: ({ node }) => node.readEarly?.map(order),
};

export default {
  evaluateObjectLiteral: withTwin(InitializeFieldsInConstructor),
  watches: [whereDefined, whereAssigned],
} satisfies Hooks;
