import type { AnyNode, MemberExpression } from '../../../parser/index.ts';
import type { Rewriter } from '../rewriter.ts';
import { isPrivate, type Member, membersOf } from '../syntax.ts';

const dialects = ['2023-11'] as const;
export const BABEL = { peers: ['babel'], dialects };
export const TYPESCRIPT = { peers: ['typescript'], dialects };
export const BOTH = { peers: ['babel', 'typescript'], dialects };
/** Babel compiles fields away in its two oldest dialects too. */
export const WITH_OLD_DIALECTS = { dialects: [...dialects, 'legacy', '2018-09'] } as const;

export const CLASS_DEFINITION = {
  op: 'ClassDefinitionEvaluation',
  clause: 'sec-runtime-semantics-classdefinitionevaluation',
};

/** Makes the expression give a property key. */
export function toKey(program: Rewriter, expression: AnyNode): void {
  program.declare('function $toKey(value) { return Reflect.ownKeys({ [value]: 0 })[0]; }');
  program.wrap(expression, '$toKey((', '))');
}

export function privateUses(program: Rewriter): MemberExpression[] {
  return program.nodes('MemberExpression').filter(({ property }) => property.type === 'PrivateIdentifier');
}

/** The elements that declare the private name of a member expression, or of an element. */
export function declarationsOf(program: Rewriter, use: MemberExpression | Member): Member[] {
  const name = program.source('key' in use ? use.key : use.property);
  for (const node of program.ancestors(use)) {
    if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') continue;
    const members = membersOf(node).filter((member) => isPrivate(member) && program.source(member.key) === name);
    if (members.length > 0) return members;
  }
  return [];
}

/** Whether the expression is assigned to. */
export function isTarget(program: Rewriter, node: AnyNode): boolean {
  const [parent] = program.ancestors(node);
  return parent.type === 'AssignmentExpression'
    ? parent.left === node
    : parent.type === 'UpdateExpression' || parent.type === 'ArrayPattern';
}
