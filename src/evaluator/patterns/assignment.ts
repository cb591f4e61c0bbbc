import {
  type ArrayPattern,
  type AssignmentProperty,
  type Expression,
  type Identifier,
  IsAnonymousFunctionDefinition,
  IsDestructuring,
  IsIdentifierRef,
  type ObjectPattern,
  type Pattern,
  type RestElement,
} from '../../parser/index.ts';
import {
  CopyDataProperties,
  type Evaluator,
  GetV,
  GetValue,
  intrinsic,
  OrdinaryObjectCreate,
  type PropertyKey,
  PutValue,
  type Reference,
  ResolveBinding,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { evaluatePropertyName } from '../expressions/literals.ts';
import { NamedEvaluation } from '../expressions/naming.ts';
import { at } from '../position.ts';
import { assignToArrayPattern } from './array-assignment.ts';
import { initializerOf, propertyListOf, requireDestructurable, restOf, targetOf } from './elements.ts';

export function* DestructuringAssignmentEvaluation(node: ObjectPattern | ArrayPattern, value: Value): Evaluator<void> {
  if (node.type === 'ArrayPattern') return yield* assignToArrayPattern(node, value);
  const rest = restOf(node.properties);
  if (node.properties.length === 0) return DestructuringAssignmentEvaluation_EmptyObject(node, value);
  if (rest === undefined) return yield* DestructuringAssignmentEvaluation_Properties(node, value);
  if (node.properties.length === 1) return yield* DestructuringAssignmentEvaluation_RestProperty(node, rest, value);
  return yield* DestructuringAssignmentEvaluation_PropertiesAndRest(node, rest, value);
}

/** @spec sec-runtime-semantics-destructuringassignmentevaluation ObjectAssignmentPattern : { } */
function DestructuringAssignmentEvaluation_EmptyObject(node: ObjectPattern, value: Value): void {
  // 1. null and undefined fail even when nothing is taken
  requireDestructurable(node, value);
  // 2.
}

/** @spec sec-runtime-semantics-destructuringassignmentevaluation ObjectAssignmentPattern : { AssignmentPropertyList ,? } */
function* DestructuringAssignmentEvaluation_Properties(node: ObjectPattern, value: Value): Evaluator<void> {
  // 1. any value will do but null and undefined
  requireDestructurable(node, value);
  // 2.
  yield* PropertyDestructuringAssignmentEvaluation(propertyListOf(node), value);
  // 3.
}

/** @spec sec-runtime-semantics-destructuringassignmentevaluation ObjectAssignmentPattern : { AssignmentRestProperty } */
function* DestructuringAssignmentEvaluation_RestProperty(
  node: ObjectPattern,
  rest: RestElement,
  value: Value,
): Evaluator<void> {
  // 1. any value will do but null and undefined
  requireDestructurable(node, value);
  // 2-3.
  yield* RestDestructuringAssignmentEvaluation(rest, value, []);
}

/** @spec sec-runtime-semantics-destructuringassignmentevaluation ObjectAssignmentPattern : { AssignmentPropertyList , AssignmentRestProperty } */
function* DestructuringAssignmentEvaluation_PropertiesAndRest(
  node: ObjectPattern,
  rest: RestElement,
  value: Value,
): Evaluator<void> {
  // 1. any value will do but null and undefined
  requireDestructurable(node, value);
  // 2.
  const excludedNames = yield* PropertyDestructuringAssignmentEvaluation(propertyListOf(node), value);
  // 3.
  yield* RestDestructuringAssignmentEvaluation(rest, value, excludedNames);
}

function* PropertyDestructuringAssignmentEvaluation(
  properties: readonly AssignmentProperty[],
  value: Value,
): Evaluator<PropertyKey[]> {
  if (properties.length > 1) return yield* PropertyDestructuringAssignmentEvaluation_List(properties, value);
  if (properties[0].shorthand) return yield* PropertyDestructuringAssignmentEvaluation_Shorthand(properties[0], value);
  return yield* PropertyDestructuringAssignmentEvaluation_Keyed(properties[0], value);
}

/** @spec sec-runtime-semantics-propertydestructuringassignmentevaluation AssignmentPropertyList : AssignmentPropertyList , AssignmentProperty */
function* PropertyDestructuringAssignmentEvaluation_List(
  properties: readonly AssignmentProperty[],
  value: Value,
): Evaluator<PropertyKey[]> {
  const last = properties.length - 1;
  const propertyNames: PropertyKey[] = [];
  // 1.
  for (let index = 0; index < last; index++) {
    propertyNames.push(...(yield* PropertyDestructuringAssignmentEvaluation([properties[index]], value)));
  }
  // 2.
  const nextNames = yield* PropertyDestructuringAssignmentEvaluation([properties[last]], value);
  // 3.
  return propertyNames.concat(nextNames);
}

/** @spec sec-runtime-semantics-propertydestructuringassignmentevaluation AssignmentProperty : IdentifierReference Initializer? */
function* PropertyDestructuringAssignmentEvaluation_Shorthand(
  node: AssignmentProperty,
  value: Value,
): Evaluator<PropertyKey[]> {
  const target = targetOf(node.value) as Identifier;
  const initializer = initializerOf(node.value);
  at(target);
  // 1.
  const propertyName = target.name;
  // 2.
  const leftRef = ResolveBinding(propertyName, target.strict);
  // 3.
  value = GetV(value, propertyName);
  // 4. a default replaces undefined only, not null
  if (initializer !== undefined && value === undefined) {
    // 4.a. only an anonymous function or class takes its name from the variable
    if (IsAnonymousFunctionDefinition(initializer)) {
      // 4.a.i.
      value = yield* NamedEvaluation(initializer, propertyName);
    } else {
      // 4.b.
      // 4.b.i.
      const defaultValue = yield* Evaluation(initializer);
      // 4.b.ii.
      value = GetValue(defaultValue);
    }
  }
  at(target);
  // 5.
  PutValue(leftRef, value);
  // 6.
  return [propertyName];
}

/** @spec sec-runtime-semantics-propertydestructuringassignmentevaluation AssignmentProperty : PropertyName : AssignmentElement */
function* PropertyDestructuringAssignmentEvaluation_Keyed(
  node: AssignmentProperty,
  value: Value,
): Evaluator<PropertyKey[]> {
  // 1.
  const name = yield* evaluatePropertyName(node);
  // 2.
  yield* KeyedDestructuringAssignmentEvaluation(node.value, value, name);
  // 3.
  return [name];
}

/** @spec sec-runtime-semantics-restdestructuringassignmentevaluation */
function* RestDestructuringAssignmentEvaluation(
  node: RestElement,
  value: Value,
  excludedNames: PropertyKey[],
): Evaluator<void> {
  // 1.
  const leftRef = yield* Evaluation(node.argument as Expression);
  // 2. a plain object, whatever the prototype of the source
  const restObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 3. what is own and enumerable, less the keys that the pattern named
  CopyDataProperties(restObj, value, excludedNames);
  // 4.
  PutValue(leftRef, restObj);
}

/** @spec sec-runtime-semantics-keyeddestructuringassignmentevaluation */
function* KeyedDestructuringAssignmentEvaluation(
  node: Pattern,
  value: Value,
  propertyName: PropertyKey,
): Evaluator<void> {
  const targetNode = targetOf(node);
  const initializer = initializerOf(node);
  let leftRef: Value | Reference;
  let rhsValue: Value;
  // 1.
  if (!IsDestructuring(targetNode)) {
    // 1.a. the target is evaluated before the property is read
    leftRef = yield* Evaluation(targetNode as Expression);
  }
  // 2.
  value = GetV(value, propertyName);
  // 3. a default replaces undefined only, not null
  if (initializer !== undefined && value === undefined) {
    // 3.a. only an anonymous function or class takes its name from the target
    if (IsAnonymousFunctionDefinition(initializer) && IsIdentifierRef(targetNode)) {
      // 3.a.i.
      const target = targetNode.name;
      // 3.a.ii.
      rhsValue = yield* NamedEvaluation(initializer, target);
    } else {
      // 3.b.
      // 3.b.i.
      const defaultValue = yield* Evaluation(initializer);
      // 3.b.ii.
      rhsValue = GetValue(defaultValue);
    }
  } else {
    // 4.
    // 4.a.
    rhsValue = value;
  }
  at(targetNode);
  // 5.
  if (IsDestructuring(targetNode)) {
    // 5.a-b.
    return yield* DestructuringAssignmentEvaluation(targetNode, rhsValue);
  }
  // 6.
  PutValue(leftRef, rhsValue);
}
