/** Every dialect starts from the class that ECMA-262 makes of the heritage and the constructor alone. */

import { type ClassElement, classFactsOf, type ClassNode, IsStatic } from '../../parser/index.ts';
import {
  agent,
  type DeclarativeEnvironment,
  type Evaluator,
  NewDeclarativeEnvironment,
  NewPrivateEnvironment,
  type ObjectValue,
  peek,
  type PrivateEnvironment,
  type RealmFunction,
} from '../../spec/index.ts';
import { ClassDefinitionEvaluation } from '../../evaluator/classes/class-definition.ts';
import { newPrivateName, originOf } from '../../evaluator/classes/class-parts.ts';
import type { ClassName } from '../../evaluator/classes/class-syntax.ts';
import { ECMAScriptFunction } from '../../evaluator/functions/function-object.ts';
import { at } from '../../evaluator/position.ts';

/** A class that is being defined. */
export class BareClass {
  constructor(
    readonly ctor: RealmFunction,
    readonly prototype: ObjectValue,
    /** Holds the class's inner name. */
    readonly scope: DeclarativeEnvironment,
    readonly privateScope: PrivateEnvironment,
    readonly node: ClassNode,
  ) {}

  homeOf(element: ClassElement): ObjectValue {
    return IsStatic(element) ? this.ctor : this.prototype;
  }

  bindInnerName(value: ObjectValue): void {
    if (this.node.id) this.scope.InitializeBinding(this.node.id.name, value);
  }
}

const bareNodes = new WeakMap<ClassNode, ClassNode>();

function withoutElements(node: ClassNode): ClassNode {
  let bare = bareNodes.get(node);
  if (bare === undefined) {
    const { constructorMethod } = classFactsOf(node);
    const body = { ...node.body, body: constructorMethod ? [constructorMethod] : [] };
    bareNodes.set(node, (bare = { ...node, body, facts: undefined }));
  }
  return bare;
}

/**
 * It leaves the running code inside the class's scopes. Only an inner name that is `reassignable` can be bound twice.
 * @dialect shared
 */
export function* CreateBareClass(node: ClassNode, className: ClassName, reassignable = false): Evaluator<BareClass> {
  const context = agent.running;
  // 1. the scope inside the class, where its name is as yet uninitialized
  const scope = NewDeclarativeEnvironment(context.lexicalEnvironment);
  if (node.id && reassignable) scope.CreateMutableBinding(node.id.name, false);
  else if (node.id) scope.CreateImmutableBinding(node.id.name, true);
  context.lexicalEnvironment = scope;
  // 2. ECMA-262 evaluates the class as if it had nothing but its extends clause and its constructor
  const ctor = (yield* ClassDefinitionEvaluation(withoutElements(node), undefined, className, node)) as RealmFunction;
  const prototype = peek(ctor, 'prototype') as ObjectValue;
  at(node);
  // 3. its private names are made, and are in scope from here on
  context.privateEnvironment = declarePrivateNames(node, className, ctor, prototype);
  return new BareClass(ctor, prototype, scope, context.privateEnvironment, node);
}

/** A written constructor has closed over an empty table of names, which is the one to fill. */
function declarePrivateNames(
  node: ClassNode,
  className: ClassName,
  ctor: RealmFunction,
  prototype: ObjectValue,
): PrivateEnvironment {
  const privateScope =
    ctor instanceof ECMAScriptFunction
      ? (ctor.privateEnvironment as PrivateEnvironment)
      : NewPrivateEnvironment(agent.running.privateEnvironment, { ...originOf(node, className), prototype });
  for (const description of classFactsOf(node).privateBoundIdentifiers) {
    privateScope.names.set(description, newPrivateName(description, node, privateScope));
  }
  return privateScope;
}
