/** Static elements, which Babel moves out of a class that has decorators of its own. */

import { type AnyNode, classFactsOf, type ClassElement, IsStatic } from '../../../parser/index.ts';
import { addInnermostDecorator, prependElement, withOriginalClass } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { classOf, isPrivate, keyOf, kindOf, type Member, membersOf, ownerOf } from '../syntax.ts';
import { callsOf } from './context.ts';
import { type BabelRecord, draft } from './record.ts';

/** The class element whose `this` and `super` the node sees. */
function elementOf(program: Rewriter, node: AnyNode): ClassElement | undefined {
  const owner = ownerOf(program, node);
  if (owner?.type === 'StaticBlock' || owner?.type === 'PropertyDefinition') return owner;
  const parent = owner && program.ancestors(owner)[0];
  return parent?.type === 'MethodDefinition' ? parent : undefined;
}

function isMoved(program: Rewriter, element: ClassElement): boolean {
  const isPrivateMethod = element.type === 'MethodDefinition' && isPrivate(element);
  if (isPrivateMethod && element.decorators.length > 0) return true;
  const staysInPlace = !IsStatic(element) || (element.type === 'MethodDefinition' && !isPrivateMethod);
  return !staysInPlace && classOf(program, element).decorators.length > 0;
}

/** The whole of the call, assignment or other operation that is made on a member expression. */
function operationOn(program: Rewriter, member: AnyNode): AnyNode {
  let operation = member;
  for (const parent of program.ancestors(member)) {
    const isOperand =
      ['ArrayPattern', 'ChainExpression', 'UpdateExpression', 'UnaryExpression'].includes(parent.type) ||
      (operation === member && 'callee' in parent && parent.callee === member) ||
      ('tag' in parent && parent.tag === member) ||
      (parent.type === 'AssignmentExpression' && parent.left === operation);
    if (!isOperand) break;
    operation = parent;
  }
  return operation;
}

/** The halves of an auto-accessor that later elements replace. Before 2023-11, its decorators get the replacements. */
function hiddenHalvesOf(program: Rewriter, accessor: Member): string[] {
  const laterKinds = membersOf(classOf(program, accessor))
    .filter((other) => other.start > accessor.start && other.static === accessor.static)
    .filter((other) => keyOf(program, other) === keyOf(program, accessor))
    .map(kindOf);
  return (['get', 'set'] as const).filter((half) => laterKinds.includes(half) || laterKinds.includes('accessor'));
}

/** A frozen class can be given no method of its own, so the two traps that converting it springs are silenced. */
const HIDDEN_CONVERSION = `const $log = console.log;
function $hideConversion(F) {
  if (Reflect.defineProperty(F, Symbol.toPrimitive, { value: () => '', configurable: true })) return;
  console.log = (...args) => void (/^trap,get,(toString|Symbol.Symbol.toPrimitive.)$/.test(args.join()) || $log(...args));
}
function $showConversion(F) {
  delete F[Symbol.toPrimitive];
  console.log = $log;
}`;

export const STATIC_RECORDS: readonly BabelRecord[] = [
  {
    id: 'babel-static-accessor-this',
    summary: 'A static auto-accessor finds its storage on the class, whatever its `this`.',
    step: draft('MakeAutoAccessorGetter', '1.a', 7),
    example: `class A { static accessor x = 1; }\nconsole.log(class extends A {}.x);`,
    semantics: { 'static-accessor-this': 'class' },
  },
  {
    id: 'babel-static-private-methods',
    summary: 'Static private methods go on the class that a decorator returns.',
    step: draft('ClassDefinitionEvaluation', '33', 27),
    example: `@((A) => class extends A {}) class A { static #m() {} static { console.log(#m in this); } }`,
    semantics: { 'static-private-methods': 'replacement' },
  },
  {
    id: 'babel-static-initializer-this',
    summary:
      'What the decorator of a static method adds runs on the original class, and before its private methods exist.',
    step: draft('ClassDefinitionEvaluation', '39.a'),
    example: `function d(value, context) { context.addInitializer(function () { console.log(this.name); }); }
@(() => class B {}) class A { @d static m() {} }`,
    sidestep(program) {
      const hasStaticDecorators = (element: ClassElement): boolean =>
        element.type === 'MethodDefinition' && element.static && element.decorators.length > 0;
      const classes = program.classes().filter((node) => node.body.body.some(hasStaticDecorators));
      if (classes.length === 0 || callsOf(program, 'context.addInitializer').length === 0) return;
      program.declare(`const $deferred = [];
      function $defer(context, f) {
        const isEarly = context.static && !['field', 'accessor'].includes(context.kind) && typeof f === 'function';
        return isEarly ? () => $deferred.push(f) : f;
      }`);
      for (const call of callsOf(program, 'context.addInitializer'))
        program.wrap(call.arguments[0], '$defer(context, ', ')');
      for (const node of classes)
        prependElement(program, node, 'static { $deferred.splice(0).forEach((f) => f.call(this)); }');
    },
  },
  {
    id: 'babel-moved-new-target',
    summary: '`new.target` is not undefined in a static block of a decorated class.',
    step: draft('ClassDefinitionEvaluation', '40.b.i'),
    example: `@(() => {}) class A { static { console.log(typeof new.target); } }`,
    sidestep(program) {
      for (const node of program.nodes('MetaProperty')) {
        const element = elementOf(program, node);
        if (element && isMoved(program, element)) program.replace(node, 'void 0');
      }
    },
  },
  {
    id: 'babel-moved-super',
    summary:
      '`super.x` in a decorated private method, or in static code of a decorated class, starts from the replacement class, or does not compile.',
    step: { op: 'GetSuperBase', clause: 'sec-getsuperbase', step: '4' },
    example: `@((A) => class extends A {}) class A extends Object { static x() {} static { console.log(typeof super.x); } }`,
    sidestep(program) {
      const homes = new Set<number>();
      for (const member of program.nodes('MemberExpression').filter(({ object }) => object.type === 'Super')) {
        const element = elementOf(program, member);
        if (!element || !isMoved(program, element)) continue;
        const node = classOf(program, element);
        const home = `$home${node.start}`;
        if (!homes.has(node.start) && classFactsOf(node).hasDecorators)
          withOriginalClass(program, node, `(F) => { ${home} = F; }`);
        homes.add(node.start);
        program.declare(`var ${home};`);
        const parent = `Object.getPrototypeOf(${home}${IsStatic(element) ? '' : '.prototype'})`;
        program.wrap(operationOn(program, member), `({ __proto__: ${parent}, m() { return `, '; } }).m.call(this)');
      }
    },
  },
  {
    id: 'babel-static-accessor-storage',
    summary:
      'Where a decorator replaces the class, its static auto-accessors look for their storage on the original, and throw.',
    step: draft('ClassDefinitionEvaluation', '40.a.i', 28),
    example: `@((A) => class extends A {}) class A { @(() => {}) static accessor x = 1; }\nconsole.log(A.x);`,
    sidestep(program) {
      for (const member of program.classes().flatMap((node) => (node.decorators.length > 0 ? membersOf(node) : []))) {
        if (!member.static || kindOf(member) !== 'accessor') continue;
        if (program.dialect !== '2023-11' && member.decorators.length === 0) continue;
        program.declare(`function $ownStorage(original, hidden) {
          if (!original.get || !original.set) return;
          let cell;
          const { get, set } = { get() { return cell.value; }, set(v) { cell.value = v; } };
          for (const [f, { name }] of [[get, original.get], [set, original.set]]) Object.defineProperty(f, 'name', { value: name });
          const result = { get, set, init: (value) => void (cell = { value }) };
          for (const half of hidden) delete result[half];
          return result;
        }`);
        const hidden = program.dialect === '2023-11' ? [] : hiddenHalvesOf(program, member);
        addInnermostDecorator(program, member, `(value) => $ownStorage(value, ${JSON.stringify(hidden)})`);
      }
    },
  },
  {
    id: 'babel-class-to-primitive',
    summary: 'A decorated class with static fields or blocks is converted to a string, which its parent can see.',
    step: draft('ClassDefinitionEvaluation', '37'),
    example: `const spy = (target) => new Proxy(target, { get: (_, key) => (console.log(String(key)), target[key]) });
@(() => {}) class A extends spy(Object) { static x; }`,
    sidestep(program) {
      if (callsOf(program, 'spy').length === 0) return;
      for (const node of program
        .classes()
        .filter(({ decorators, superClass }) => decorators.length > 0 && superClass)) {
        const original = `$original${node.start}`;
        program.declare(`var ${original};`);
        withOriginalClass(program, node, `(F) => { ${original} = F; }`);
        program.declare(HIDDEN_CONVERSION);
        program.insert(node.start, `@(() => $hideConversion(${original})) `);
        prependElement(program, node, `static { $showConversion(${original}); }`);
      }
    },
  },
  {
    id: 'babel-private-static-accessor-this',
    summary:
      'The getter and setter of a decorated static private auto-accessor get the original class as `this`, not the receiver.',
    step: { op: 'PrivateGet', clause: 'sec-privateget', step: '7' },
    example: `@((A) => new Proxy(A, {})) class A { @(() => ({ get() { return this; } })) static accessor #x; static { console.log(this.#x === this); } }`,
    semantics: { 'static-accessor-this': 'class', 'static-private-methods': 'replacement' },
    sidestep(program) {
      for (const node of program.classes().filter(({ decorators }) => decorators.length > 0)) {
        const accessors = membersOf(node).filter(
          (member) =>
            member.static && isPrivate(member) && kindOf(member) === 'accessor' && member.decorators.length > 0,
        );
        if (accessors.length === 0) continue;
        program.declare(`const $waiting = [];
        function $onFinalClass({ get, set }) {
          let F;
          $waiting.push((finalClass) => (F = finalClass));
          return { get: () => get.call(F), set: (value) => set.call(F, value) };
        }`);
        for (const { start } of accessors) program.insert(start, '@$onFinalClass ');
        prependElement(program, node, 'static { $waiting.splice(0).forEach((tell) => tell(this)); }');
      }
    },
  },
];
