/** The order of evaluation, where it matters: an expression assigns to something that it has already used. */

import type { AnyNode, AssignmentExpression, UpdateExpression } from 'acorn';
import { type SourceSpan, textOf } from '../../../trace/index.ts';
import type { Frame } from '../frame.ts';
import type { Narrator } from '../narrator.ts';

/** Whether `used` is the target, or a property reached through it, and stands before it. */
function goesThrough(used: AnyNode, target: SourceSpan): boolean {
  if (used.end > target.start) return false;
  return textOf(used) === textOf(target) || (used.type === 'MemberExpression' && goesThrough(used.object, target));
}

function remarkOn(node: AnyNode, target: SourceSpan): string | undefined {
  const name = textOf(target);
  if (node.type === 'CallExpression' && goesThrough(node.callee, target)) {
    const fixed = node.callee.type === 'MemberExpression' ? 'receiver' : 'function';
    return `the ${fixed} was fixed before the arguments were evaluated, so the call uses the old ${name}`;
  }
  if (node.type !== 'AssignmentExpression' && node.type !== 'BinaryExpression') return undefined;
  if (!goesThrough(node.left, target)) return undefined;
  if (node.operator !== '=') return `the left side was read first, so it has the old value of ${name}`;
  return textOf(node.left) === name
    ? undefined
    : `the target was fixed before the right side was evaluated, so it uses the old ${name}`;
}

/** `store` is a run of PutValue that has just ended. */
export function tellEarlierUse(narrator: Narrator, store: Frame): void {
  const node = store.parent?.node as AssignmentExpression | UpdateExpression | undefined;
  const target = node?.type === 'UpdateExpression' ? node.argument : node?.left;
  if (target === undefined || store.isQuiet) return;
  const user = store.enclosing((frame) => frame.node !== undefined && remarkOn(frame.node, target) !== undefined);
  if (user === undefined) return;
  const text = (): string => remarkOn(user.node as AnyNode, target) as string;
  narrator.say(store, { kind: 'order', span: user.node, marker: user.firstMarker, text });
}
