/** What a function's text does with its parameters. */

import { full } from 'acorn-walk';
import { type AnyNode, type FunctionNode, walkBase } from '../../parser/index.ts';

export interface ParameterUse {
  /** Empty for a pattern. */
  readonly name: string;
  isUsed: boolean;
  /** Whether it serves as a property key, as in `o[key]` and `Object.defineProperty(o, key, …)`. */
  isKey: boolean;
  /** The properties that are read from it or destructured. */
  readonly members: Set<string>;
}

export function readsAny(use: ParameterUse | undefined, members: readonly string[]): boolean {
  return members.some((member) => use?.members.has(member));
}

function keysOf(pattern: AnyNode): string[] {
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((each) =>
    each.type === 'Property' && !each.computed && each.key.type === 'Identifier' ? each.key.name : [],
  );
}

/** Up to the first parameter that is optional. Shadowing is not looked for. */
export function parameterUses({ params, body }: FunctionNode): ParameterUse[] {
  const optional = params.findIndex(({ type }) => type === 'AssignmentPattern' || type === 'RestElement');
  const uses = (optional < 0 ? params : params.slice(0, optional)).map((param) => ({
    name: param.type === 'Identifier' ? param.name : '',
    isUsed: param.type !== 'Identifier',
    isKey: false,
    members: new Set(keysOf(param)),
  }));
  const update = (node: AnyNode | null | undefined, change: (use: ParameterUse) => unknown): void => {
    const use = node?.type === 'Identifier' ? uses.find(({ name }) => name === node.name) : undefined;
    if (use !== undefined) change(use);
  };
  const visit = (node: AnyNode): void => {
    update(node, (use) => (use.isUsed = true));
    if (node.type === 'MemberExpression') {
      const { object, property, computed } = node;
      if (computed) update(property, (use) => (use.isKey = true));
      else if (property.type === 'Identifier') update(object, ({ members }) => members.add(property.name));
    } else if (node.type === 'VariableDeclarator') {
      update(node.init, ({ members }) => keysOf(node.id).forEach((key) => members.add(key)));
    } else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const { property } = node.callee;
      const takesKey = property.type === 'Identifier' && TAKE_A_KEY.includes(property.name);
      if (takesKey) update(node.arguments[1], (use) => (use.isKey = true));
    }
  };
  full(body, visit, walkBase);
  return uses;
}

const TAKE_A_KEY = ['defineProperty', 'getOwnPropertyDescriptor'];
