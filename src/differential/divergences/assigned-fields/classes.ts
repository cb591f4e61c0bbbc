/** What goes wrong with a class as a whole, in Babel and TypeScript, when they compile its fields to assignments. */

import type { AnyNode, ClassNode } from '../../../parser/index.ts';
import type { Divergence } from '../divergence.ts';
import { throwing } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { contains, isPrivate, kindOf, membersOf, ownerOf } from '../syntax.ts';
import { BABEL, BOTH, CLASS_DEFINITION, toKey, TYPESCRIPT, WITH_OLD_DIALECTS } from './shared.ts';

const NOT_PROTOTYPE = `function $notPrototype(key) { if (key === 'prototype') throw new TypeError(); return key; }`;

function makeStrict(program: Rewriter): void {
  program.insert(0, `'use strict'; `);
}

/** The uses of a class's inner name, where no class inside it has the same name. */
function usesOfInnerName(program: Rewriter, { id, start, end }: ClassNode): AnyNode[] {
  return program
    .nodes('Identifier')
    .filter((use) => use !== id && use.name === id?.name && contains({ start, end }, use));
}

/** The text of a key, for use outside its class. While keys are evaluated, no object has the class's private names. */
function withoutOwnNames(program: Rewriter, node: ClassNode, expression: AnyNode): string {
  const text = program.source(expression);
  if (expression === node.superClass) return text;
  const own = membersOf(node).map(({ key }) => program.source(key));
  return text.replace(/(\?\.|\.|'[^']*')?(#\w+)?/g, (match, before = '', name) => {
    if (!own.includes(name)) return match;
    return before === '' ? 'Symbol()' : `${before === '.' ? '' : before}[${throwing(program, 'TypeError')}]`;
  });
}

/** Evaluates expressions just before the class, and leaves variables in their places. */
function hoist(program: Rewriter, node: ClassNode, expressions: readonly AnyNode[]): void {
  const assignments = expressions.map((expression) => {
    const variable = `$hoisted${expression.start}`;
    program.declare(`var ${variable};`);
    program.replace(expression, variable);
    const isStaticMethod = membersOf(node).some(
      (each) => each.key === expression && each.static && kindOf(each) !== 'field',
    );
    // Defining it would throw before the next key is evaluated.
    if (isStaticMethod) program.declare(NOT_PROTOTYPE);
    return `${variable} = ${isStaticMethod ? '$notPrototype' : ''}((${withoutOwnNames(program, node, expression)}))`;
  });
  if (node.type === 'ClassDeclaration') program.wrap(node, `;${assignments.join(', ')}; `, '');
  else program.wrap(node, `(${assignments.join(', ')}, `, ')');
}

/** A field's literal key is as good as a plain one, and Babel treats it so. */
function computedKeysOf(node: ClassNode): AnyNode[] {
  const computed = membersOf(node).filter((each) => each.computed);
  return computed.filter((each) => kindOf(each) !== 'field' || each.key.type !== 'Literal').map(({ key }) => key);
}

export const EARLY_CLASS_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'assigned-direct-eval',
    ...BOTH,
    summary: 'The text of a direct eval is not compiled, so it sees the place that the code was moved to.',
    step: { op: 'PerformEval', clause: 'sec-performeval', step: '10' },
    example: `class A { x = eval('new.target'); } console.log(typeof new A().x);`,
    sidestep(program) {
      for (const call of program.nodes('CallExpression')) {
        const [code] = call.arguments;
        if (program.source(call.callee) !== 'eval' || code?.type !== 'Literal') continue;
        if (code.value !== 'typeof arguments') program.replace(call, `(${code.value})`);
        else if (ownerOf(program, call)?.type === 'StaticBlock') program.replace(call, `'object'`);
        else if (ownerOf(program, call)?.type === 'PropertyDefinition') {
          program.replace(call, `${throwing(program, 'SyntaxError')}`);
        }
      }
    },
  },
  {
    id: 'assigned-new-target',
    ...TYPESCRIPT,
    summary: "In a field's initializer, `new.target` is that of the constructor that the initializer was moved to.",
    step: { op: 'DefineField', clause: 'sec-definefield', step: '3.a' },
    example: `class A { x = new.target; } console.log(typeof new A().x);`,
    sidestep(program) {
      for (const node of program.nodes('MetaProperty')) {
        if (ownerOf(program, node)?.type === 'PropertyDefinition') program.replace(node, 'undefined');
      }
    },
  },
  {
    id: 'assigned-inner-name',
    ...BOTH,
    summary: "In code moved out of a class, the class's inner name is no constant, and may be read before it is set.",
    step: { ...CLASS_DEFINITION, step: '3.a' },
    example: `class A { static x = (A = 1); [(() => { try { A; } catch { console.log('unset'); } })()] = 1; }`,
    sidestep(program) {
      for (const node of program.classes()) {
        const early = [...computedKeysOf(node), ...(node.superClass ? [node.superClass] : [])];
        for (const use of usesOfInnerName(program, node)) {
          const [parent] = program.ancestors(use);
          if (early.some((part) => contains(part, use))) {
            program.replace(use, `${throwing(program, 'ReferenceError')}.value`);
          } else if (parent.type === 'AssignmentExpression' && parent.left === use) {
            program.replace(use, `${throwing(program, 'TypeError')}.value`);
          }
        }
      }
    },
  },
  {
    id: 'assigned-late-alias',
    ...TYPESCRIPT,
    summary: 'If a private instance element names its class, that name is undefined until the class is defined.',
    step: { ...CLASS_DEFINITION, step: '28.a' },
    example: `class A { #x = A; static y = A; } console.log(typeof A.y);`,
    sidestep(program) {
      for (const node of program.classes()) {
        const privates = membersOf(node).filter((member) => isPrivate(member) && !member.static);
        for (const use of usesOfInnerName(program, node)) {
          if (privates.some((member) => contains(member, use))) program.replace(use, `eval('${program.source(use)}')`);
        }
      }
    },
  },
  {
    id: 'assigned-super-destructuring',
    ...BABEL,
    ...WITH_OLD_DIALECTS,
    summary: 'Destructuring to `super.x` or `super[key]` is refused in code that is moved out of the class.',
    step: { op: 'MakeSuperPropertyReference', clause: 'sec-makesuperpropertyreference' },
    example: `class A { static x = [super.y] = [1]; #m() { [super['y']] = [2]; } }`,
    sidestep(program) {
      for (const { left, right } of program.nodes('AssignmentExpression')) {
        if (left.type !== 'ArrayPattern' || right.type !== 'ArrayExpression') continue;
        if (left.elements.length !== 1 || right.elements.length !== 1) continue;
        const [[target], [value]] = [left.elements, right.elements];
        if (target?.type === 'MemberExpression' && target.object.type === 'Super' && value?.type === 'Literal')
          program.replace({ start: target.end, end: value.start }, ' = ');
      }
    },
  },
];

export const LATE_CLASS_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'assigned-late-key-coercion',
    ...BOTH,
    ...WITH_OLD_DIALECTS,
    summary: 'A computed key is converted to a property key each time that it is used, and not when it is evaluated.',
    step: {
      op: 'ClassFieldDefinitionEvaluation',
      clause: 'sec-runtime-semantics-classfielddefinitionevaluation',
      step: '1',
    },
    example: `class A { [{ toString() { console.log('key'); return 'x'; } }] = 1; }`,
    sidestep(program) {
      for (const key of program.classes().flatMap(computedKeysOf)) toKey(program, key);
    },
  },
  {
    id: 'assigned-keys-before-heritage',
    ...BOTH,
    summary:
      'Computed keys are moved: before the heritage and the methods, or into a static block, where `yield` is an error.',
    step: { ...CLASS_DEFINITION, step: '8.c' },
    example: `function* f() { class A extends (console.log('parent'), Object) { [(console.log('key'), yield)] = 1; } } f().next();`,
    sidestep(program) {
      for (const node of program.classes()) {
        const keys = computedKeysOf(node);
        if (keys.length === 0 || [node, ...membersOf(node)].some(({ decorators }) => decorators.length > 0)) continue;
        const parent = node.superClass ? [node.superClass] : [];
        hoist(program, node, [...parent, ...keys]);
      }
    },
  },
  {
    id: 'assigned-sloppy-statics',
    ...BABEL,
    ...WITH_OLD_DIALECTS,
    summary: 'In a sloppy script, code moved out of a class is no longer strict, so an assignment can fail silently.',
    step: { op: 'Strict Mode Code', clause: 'sec-strict-mode-code' },
    example: `class A { static x = Object.freeze(this); }`,
    sidestep: makeStrict,
    imitate: makeStrict,
  },
];
