/** Where V8 parts from ECMA-262. A transpiler's output runs on V8, and so has these too. */

import { classFactsOf, IsAnonymousFunctionDefinition, type Property } from '../../parser/index.ts';
import type { Divergence } from './divergence.ts';
import { STAGE_3_DIALECTS } from './divergence.ts';
import { addInnermostDecorator, computeKey, convertKey, extendStandIn, nameFrom, prependElement } from './edits.ts';
import { classOf, contains, isPrivate, isStaticKey, keyOf, kindOf, membersOf, ownerOf } from './syntax.ts';

const peers = ['node', ...['babel', 'typescript', 'esbuild', 'swc'].flatMap((name) => [name, `${name}-lowered`])];
const CLASS_DEFINITION = { op: 'ClassDefinitionEvaluation', clause: 'sec-runtime-semantics-classdefinitionevaluation' };

export const V8_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'v8-late-heritage-check',
    peers,
    summary: 'The parent class is checked, and its `prototype` read, only after the computed keys are evaluated.',
    step: { ...CLASS_DEFINITION, step: '8.g' },
    example: `class A extends (() => {}) { [console.log('key')]() {} }`,
    sidestep(program) {
      for (const node of program.classes()) {
        if (program.dialect === '2018-09' && classFactsOf(node).hasDecorators) continue;
        // A transpiler may evaluate decorators in a computed key.
        if (membersOf(node).some((member) => member.computed || member.decorators.length > 0))
          extendStandIn(program, node);
      }
    },
  },
  {
    id: 'v8-private-getter-skipped',
    peers,
    summary: '`o.#x++` and `o.#x -= 1` throw without calling the getter, if `#x` has no setter.',
    step: { op: 'Evaluation', clause: 'sec-postfix-increment-operator-runtime-semantics-evaluation', step: '3' },
    example: `class A { static get #x() { console.log('get'); } static { A.#x++; } }`,
    sidestep(program) {
      for (const node of program.classes()) {
        const members = membersOf(node).filter(isPrivate);
        for (const getter of members.filter((member) => kindOf(member) === 'get')) {
          const name = program.source(getter.key);
          if (members.some((other) => other !== getter && program.source(other.key) === name)) continue;
          program.insert(getter.end, ` ${getter.static ? 'static ' : ''}set ${name}(v) { throw new TypeError(); }`);
        }
      }
    },
  },
  {
    id: 'v8-redefined-key-order',
    peers,
    summary: 'A key that is written plainly, then computed, then written plainly again loses its place among the keys.',
    step: { ...CLASS_DEFINITION, step: '26.a.i' },
    example: `class A { x() {} y() {} ['x'.trim()]() {} get x() {} set x(v) {} }
console.log(Reflect.ownKeys(A.prototype).join());`,
    sidestep(program) {
      for (const node of program.classes()) {
        const methods = membersOf(node).filter((member) => kindOf(member) !== 'field' && !isPrivate(member));
        if (!methods.some((method) => method.computed)) continue;
        for (const method of methods) {
          if (!method.computed && method.decorators.length === 0)
            computeKey(program, method, `(0, ${keyOf(program, method)})`);
        }
      }
    },
  },
  {
    id: 'v8-arguments-in-static-block',
    peers: ['node'],
    summary: 'A direct eval in a static block may not name `arguments`, as if it were in a field initializer.',
    step: { op: 'PerformEval', clause: 'sec-performeval', step: '11.h' },
    example: `class A { static { console.log(eval('typeof arguments')); } }`,
    sidestep(program) {
      for (const call of program.nodes('CallExpression')) {
        if (program.source(call) !== `eval('typeof arguments')`) continue;
        if (ownerOf(program, call)?.type === 'StaticBlock') program.wrap(call, '(function () { return ', '; })()');
      }
    },
  },
  {
    id: 'v8-static-name-overwritten',
    peers: ['node'],
    summary: 'An anonymous class under a computed key gets its name last, over a static method called `name`.',
    step: { ...CLASS_DEFINITION, step: '14.b' },
    example: `const key = 'k';
console.log(typeof { [key]: class { static name() {} } }[key].name);`,
    sidestep(program) {
      for (const { computed, value } of program.nodes('Property')) {
        if (!computed || value.type !== 'ClassExpression' || value.id) continue;
        const members = membersOf(value).filter((member) => isStaticKey(program, member, 'name'));
        if (members.length === 0) continue;
        const key = program.source((program.ancestors(value)[0] as Property).key);

        program.wrap(value, '(0, ', ')');
        if (members.every((member) => kindOf(member) === 'field'))
          prependElement(
            program,
            value,
            `static { Object.defineProperty(this, 'name', { value: ${nameFrom(key)} }); }`,
          );
      }
    },
  },
  {
    id: 'v8-static-prototype-field',
    peers,
    summary:
      'A static field whose computed key is "prototype" throws when the key is evaluated, not when it is defined.',
    step: { op: 'DefineField', clause: 'sec-definefield', step: '6.b' },
    example: `class A { static ['prototype'] = console.log('initializer'); }`,
    sidestep(program) {
      for (const field of program.nodes('PropertyDefinition')) {
        if (field.accessor || !isStaticKey(program, field, 'prototype')) continue;
        // TypeScript's legacy decorators come only after the class is defined.
        const isDecorated = field.decorators.length > 0 || classOf(program, field).decorators.length > 0;
        if (isDecorated && program.dialect !== 'typescript-legacy') continue;
        convertKey(program, field, 'Symbol');
        program.insert(field.end, '; static { throw new TypeError(); }');
      }
    },
  },
  {
    id: 'v8-array-length-field',
    peers,
    dialects: STAGE_3_DIALECTS,
    summary: 'A field called `length` on an array throws a TypeError before its value is converted and checked.',
    step: { op: 'ArraySetLength', clause: 'sec-arraysetlength', step: '5' },
    example: `new (class extends Array { length = -1; })();`,
    sidestep(program) {
      if (!program.classes().some(({ superClass }) => superClass && /\bArray\b/.test(program.source(superClass))))
        return;
      for (const field of program.nodes('PropertyDefinition')) {
        if (field.static || field.accessor || keyOf(program, field) !== `'length'`) continue;
        program.declare(`function $defineLength(value) {
          if (Array.isArray(this)) Object.defineProperty(this, 'length', { value, writable: true, enumerable: true, configurable: true });
          return value;
        }`);
        if (field.decorators.length > 0) addInnermostDecorator(program, field, '() => $defineLength');
        else if (field.value) program.wrap(field.value, '$defineLength.call(this, { length: ', ' }.length)');
        else program.insert(field.end - Number(program.source(field).endsWith(';')), ' = $defineLength.call(this);');
      }
    },
  },
  {
    id: 'v8-error-message-crash',
    peers,
    dialects: STAGE_3_DIALECTS,
    summary:
      "The process crashes on some TypeErrors in a class's initializers, if the class is in a field and has `this` or `super` in a key.",
    step: { op: 'GetValue', clause: 'sec-getvalue', step: '3.a' },
    example: `class A { x = (() => { class B { [this.key]; y = null.y; } new B(); })(); }\nnew A();`,
    isCrash: true,
    sidestep(program) {
      const mentions = program.nodes('ThisExpression', 'Super');
      for (const node of program.classes()) {
        const outerParts = membersOf(node).flatMap((member) => [member.key, ...member.decorators]);
        if (!outerParts.some((part) => mentions.some((mention) => contains(part, mention)))) continue;
        for (const element of node.body.body) {
          if (element.type === 'StaticBlock')
            for (const statement of element.body.filter(({ type }) => type === 'ExpressionStatement'))
              program.wrap(statement, '(() => { ', ' })();');
          else if (
            element.type === 'PropertyDefinition' &&
            element.value &&
            !IsAnonymousFunctionDefinition(element.value)
          )
            program.wrap(element.value, '(() => (', '))()');
        }
      }
    },
  },
  {
    id: 'v8-field-cache-calls-setter',
    peers: ['node'],
    summary:
      'Once a class has had many subclasses, a field calls an inherited setter if an assignment to its key has just done so.',
    step: { op: 'DefineField', clause: 'sec-definefield', step: '6.b' },
    example: `let calls = 0;
class A extends class { set x(v) { calls++; } } { x = this.x = 1; }
for (let i = 0; i < 30; i++) new (class extends A {})();
console.log(calls);`,
    sidestep(program) {
      const setters = program.nodes('MethodDefinition').filter(({ kind }) => kind === 'set');
      const keys = new Set(setters.map((setter) => keyOf(program, setter)));
      for (const field of program.nodes('PropertyDefinition')) {
        const key = keyOf(program, field);
        if (!field.static && !field.computed && !isPrivate(field) && keys.has(key))
          computeKey(program, field, `(0, ${key})`);
      }
    },
  },
];
