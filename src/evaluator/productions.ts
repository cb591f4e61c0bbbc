/** Tells apart productions that ESTree gives the same node, so that a trace cites the one that applies. */

import type { ArrayExpression, ArrayPattern, Expression, FunctionNode, NewExpression, Super } from '../parser/index.ts';
import type { SourceSpan } from '../trace/index.ts';

const LINE_TERMINATORS = '\n\r\u2028\u2029';

/** The first of `wanted` after `part` and within `whole`, where only punctuators and comments stand. */
function punctuatorAfter(part: SourceSpan, whole: SourceSpan, wanted: string): string | undefined {
  const { text } = whole.file;
  for (let index = part.end; index < whole.end; index++) {
    if (wanted.includes(text[index])) return text[index];
    if (text.startsWith('/*', index)) index = Math.max(index, text.indexOf('*/', index + 2)) + 1;
    else if (text.startsWith('//', index) || text.startsWith('<!--', index) || text.startsWith('-->', index)) {
      while (index < whole.end && !LINE_TERMINATORS.includes(text[index])) index++;
    }
  }
  return undefined;
}

/** Whether `outer` begins with a CallExpression, as `f().x` and `f().x.y` do, and `(f()).x` does not. */
export function beginsWithCall(outer: SourceSpan, first: Expression | Super): boolean {
  while (first.start === outer.start) {
    if (first.type === 'MemberExpression') first = first.object;
    else if (first.type === 'TaggedTemplateExpression') first = first.tag;
    else return first.type === 'CallExpression' || first.type === 'ImportExpression';
  }
  return false;
}

/** False for `new C`. */
export function hasArguments(node: NewExpression): boolean {
  return node.arguments.length > 0 || punctuatorAfter(node.callee, node, '(') !== undefined;
}

/** Whether a comma follows the last element of an array literal or pattern, which is not empty. */
export function endsInComma(node: ArrayExpression | ArrayPattern): boolean {
  const last = node.elements[node.elements.length - 1];
  return last === null || punctuatorAfter(last, node, ',') !== undefined;
}

/** True for `x => …` and `async x => …`. */
export function hasBareParameter(node: FunctionNode): boolean {
  if (node.type !== 'ArrowFunctionExpression' || node.params.length !== 1) return false;
  return node.params[0].type === 'Identifier' && punctuatorAfter(node.params[0], node, ')=') === '=';
}

/** The length of the Elision that ends just before `index`. */
export function holesBefore(elements: readonly unknown[], index: number): number {
  let count = 0;
  while (count < index && elements[index - count - 1] === null) count++;
  return count;
}
