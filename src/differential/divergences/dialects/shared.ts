import type { AnyNode, ClassNode, Decorator } from '../../../parser/index.ts';
import type { Rewriter } from '../rewriter.ts';
import { type Member, membersOf } from '../syntax.ts';

export function decoratedMembers(program: Rewriter): Member[] {
  return program.classes().flatMap((node) => membersOf(node).filter(({ decorators }) => decorators.length > 0));
}

/** Turns `@d` into `@(callee(d))`. */
export function passThrough(program: Rewriter, { start, end }: Decorator, callee: string): void {
  program.wrap({ start: start + 1, end }, `(${callee}(`, '))');
}

/** Whether Babel compiles the class to a list of element descriptors. */
export function isDescribed(node: ClassNode): boolean {
  return node.extension === '2018-09';
}

/** Adds a statement before the one that holds the node, so that it runs each time that the node is evaluated. */
export function declareBefore(program: Rewriter, node: AnyNode, statement: string): void {
  const chain = [node, ...program.ancestors(node)];
  const list = chain.findIndex(({ type }) => ['Program', 'BlockStatement', 'StaticBlock'].includes(type));
  program.insert(chain[list - 1].start, `${statement} `);
}

/** Babel's helpers are global functions of a script. `replacement` may call the helper as `original`. */
export function replaceHelper(program: Rewriter, helper: string, replacement: string): void {
  program.declare(`{ const original = globalThis.${helper}; globalThis.${helper} = ${replacement}; }`);
}

/** A function like `callee`, which throws that kind of error where `callee` fails to put a symbol in its message. */
export function withErrorKind(callee: string, kind: string): string {
  return `(...args) => { try { return ${callee}(...args); } catch (e) { throw /Symbol value to a string/.test(e.message) ? new ${kind}() : e; } }`;
}

/** An edit that has the proxies of generated programs keep quiet when that one property is read. */
export function ignoringReadsOf(key: string): (program: Rewriter) => void {
  return (program) => {
    for (const call of program.nodes('CallExpression')) {
      if (program.source(call).startsWith(`console.log('trap', trap`)) {
        program.wrap(call, `(trap.startsWith('get') && args[1] === '${key}') || `, '');
      }
    }
  };
}
