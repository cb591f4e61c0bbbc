/** Faults of Babel's versions from 2021-12 to 2023-05 that its 2023-11 does not have. */

import { classFactsOf, type Decorator } from '../../../parser/index.ts';
import { type Divergence, STAGE_3_DIALECTS } from '../divergence.ts';
import { addInnermostDecorator, convertKey, prefixDecoratorFunctions, throwing, withOriginalClass } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { classOf, isPrivate, isStaticKey, keyOf, kindOf, type Member, membersOf } from '../syntax.ts';
import { decoratedMembers, ignoringReadsOf, passThrough, replaceHelper, withErrorKind } from './shared.ts';

const peers = ['babel', 'babel-lowered'];
const IN_2023 = { peers, dialects: ['2023-05'] } as const;
/** Their helpers are close copies of each other. */
const IN_2022 = { peers, dialects: ['2023-01', '2022-03', '2021-12'] } as const;
const IN_2021 = { peers, dialects: ['2021-12'] } as const;

function accessTo(program: Rewriter, member: Member): string {
  const name = program.source(member.key);
  const get = kindOf(member) === 'set' ? '' : `get: (o) => o.${name},`;
  const set = ['method', 'get'].includes(kindOf(member)) ? '' : `set(o, v) { o.${name} = v; }`;
  return `{ has: (o) => ${name} in o, ${get} ${set} }`;
}

/** The last public method or accessor of the member's key and placement, which is the one that stays. */
function survivorOf(program: Rewriter, member: Member): Member | undefined {
  return membersOf(classOf(program, member)).findLast(
    (other) =>
      kindOf(other) !== 'field' && other.static === member.static && keyOf(program, other) === keyOf(program, member),
  );
}

function callPlainly(program: Rewriter, decorator: Decorator): void {
  program.declare('function $plainly(decorator) { return (...args) => decorator(...args); }');
  passThrough(program, decorator, '$plainly');
}

export const EARLY_STAGE_3_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'babel-early-helper-names',
    peers,
    dialects: STAGE_3_DIALECTS.slice(1),
    summary: "`addInitializer` and the functions of `access` are named after variables in Babel's minified helper.",
    example: `function d(_, { access, addInitializer }) {
  console.log('access get value=function:' + access.get.name + ' ');
  console.log('context addInitializer value=function:' + addInitializer.name + ' ');
}
class A { @d #m() {} }`,
    reword: (line) =>
      line
        .replace(/^((?:access (?:has|get|set)|context addInitializer) value=function:).*? (writable=|$)/, '$1 $2')
        // In 2022-03, `access.get()` gives a getter the `access` object as `this`.
        .replace(/^(this [gs]et value=function:)\w (writable=)/, '$1 $2'),
  },
  {
    id: 'babel-early-accessor-key-order',
    peers,
    dialects: STAGE_3_DIALECTS.slice(1),
    summary:
      'The computed key of an auto-accessor with no decorator is evaluated before the decorators that precede it.',
    example: `class A { @(console.log('decorator'), () => {}) x; accessor [console.log('key')]; }`,
    sidestep(program) {
      for (const node of program.classes().filter((each) => classFactsOf(each).hasDecorators)) {
        const accessors = membersOf(node).filter(
          (member) => kindOf(member) === 'accessor' && member.computed && member.decorators.length === 0,
        );
        // Babel evaluates the waiting decorators in the key of this method.
        for (const { start } of accessors) program.insert(start, `;['$flush'.trim()]() {} `);
        if (accessors.length > 0) withOriginalClass(program, node, '(F) => { delete F.prototype.$flush; }');
      }
    },
  },
  {
    id: 'babel-early-name-getter',
    peers,
    dialects: STAGE_3_DIALECTS.slice(1),
    summary: "A static getter or auto-accessor called `name` is run before the class's decorators are applied.",
    example: `@(() => {}) class A { static get name() { console.log('read'); } }`,
    imitate(program) {
      for (const node of program.classes().filter(({ decorators }) => decorators.length > 0)) {
        const isName = (member: Member): boolean => member.static && keyOf(program, member) === `'name'`;
        if (membersOf(node).some(isName)) addInnermostDecorator(program, node, '(F) => { F.name; }');
      }
    },
  },
  {
    id: 'babel-early-static-prototype-field',
    peers,
    dialects: STAGE_3_DIALECTS.slice(1),
    summary: 'V8 refuses a static field whose computed key is "prototype" at once, before any decorator is called.',
    example: `class A { @(function (value, context) { console.log(context.name); }) static ['prototype']; }`,
    sidestep(program) {
      const fields = decoratedMembers(program).filter(
        (member) =>
          kindOf(member) === 'field' &&
          isStaticKey(program, member, 'prototype') &&
          classOf(program, member).decorators.length === 0,
      );
      if (fields.length === 0) return;
      prefixDecoratorFunctions(program, `if (context.name === '$prototype') context.name = 'prototype';`);
      for (const field of fields) {
        convertKey(program, field, `'$'.concat`);
        program.insert(field.end, '; static { throw new TypeError(); }');
      }
    },
  },
  {
    id: 'babel-2023-05-symbol-key',
    ...IN_2023,
    summary: 'Decorating an element whose key is a symbol throws a TypeError.',
    example: `const symbol = Symbol(); class A { @(() => {}) [symbol]; }`,
    imitate(program) {
      for (const member of decoratedMembers(program).filter((each) => keyOf(program, each) === 'symbol')) {
        addInnermostDecorator(program, member, `() => ${throwing(program, 'TypeError')}`);
      }
    },
  },
  {
    id: 'babel-2023-05-field-initializers',
    ...IN_2023,
    summary:
      "What a field's decorator gives to `addInitializer` is dropped, or run in place of the static ones, unless a method beside the field is decorated.",
    example: `class A { @((_, context) => context.addInitializer(() => console.log('added'))) static x; }`,
    sidestep(program) {
      for (const node of program.classes()) {
        const decorated = membersOf(node).filter(({ decorators }) => decorators.length > 0);
        const lacking = [false, true].filter((isStatic) => {
          const side = decorated.filter((member) => member.static === isStatic);
          return side.length > 0 && side.every((member) => kindOf(member) === 'field');
        });
        if (lacking.length === 0) continue;
        withOriginalClass(program, node, '(F) => { delete F.$anchor; delete F.prototype.$anchor; }');
        const anchors = lacking.map((isStatic) => `@(() => {}) ${isStatic ? 'static ' : ''}$anchor() {}`);
        program.insert(node.body.start + 1, ` ${anchors.join(' ')}`);
      }
    },
  },
  {
    id: 'babel-2023-05-private-access',
    peers,
    dialects: ['2023-05', '2023-01'],
    summary:
      "`access` checks for the class's last private name, or for the class itself, and its `set` returns what a setter does.",
    example: `class A { #x; @(function (value, context) { context.addInitializer(function () { console.log(context.access.has(this)); }); }) #m() {} }
new A();`,
    sidestep(program) {
      const members = decoratedMembers(program).filter(isPrivate);
      if (members.length === 0) return;
      // Babel has not yet added a static method or accessor when the extra initializers run, so its own check stays.
      program.declare(`var $access;
      function $useAccess({ access, kind, private: isPrivate, static: isStatic }) {
        const set = access?.set;
        if (isPrivate && (!isStatic || kind === 'field')) for (const key in access) access[key] = $access[key];
        else if (isPrivate && set) access.set = (o, v) => { set(o, v); };
      }`);
      prefixDecoratorFunctions(program, '$useAccess(context);');
      for (const member of members) {
        addInnermostDecorator(program, member, `() => { $access = ${accessTo(program, member)}; }`);
      }
    },
  },
  {
    id: 'babel-2023-05-access-call',
    ...IN_2023,
    summary: '`access` calls a private getter or setter through its `call` property.',
    example: `const spy = (f) => new Proxy(f, { get: (...args) => (((trap) => console.log('trap', trap, args[1]))('get'), f[args[1]]) });
let access; class A { @((set, context) => ((access = context.access), spy(set))) static set #x(v) {} } access.set(A);`,
    sidestep: ignoringReadsOf('call'),
    imitate: ignoringReadsOf('call'),
  },
  {
    id: 'babel-2022-03-class-receiver',
    ...IN_2022,
    summary: "A class decorator's `this` is the array of all the class's decorators.",
    example: `@(function () { console.log(Array.isArray(this)); }) class A {}`,
    sidestep(program) {
      for (const decorator of program.classes().flatMap(({ decorators }) => decorators))
        callPlainly(program, decorator);
    },
  },
  {
    id: 'babel-2022-03-access-call',
    ...IN_2022,
    summary: '`access` calls a getter or a setter through its `call` property.',
    example: `const spy = (f) => new Proxy(f, { get: (...args) => (((trap) => console.log('trap', trap, args[1]))('get'), f[args[1]]) });
let access; class A { @((get, context) => ((access = context.access), spy(get))) static get #x() {} } access.get.call(A, A);`,
    sidestep: ignoringReadsOf('call'),
    imitate: ignoringReadsOf('call'),
  },
  {
    id: 'babel-2022-03-uncallable',
    ...IN_2022,
    summary: 'A lone decorator that is a number or an object is taken for an empty list of decorators.',
    example: `class A { @(1) x; }`,
    sidestep(program) {
      for (const decorator of decoratedMembers(program).flatMap(({ decorators }) => decorators)) {
        if (['Literal', 'ObjectExpression'].includes(decorator.expression.type)) callPlainly(program, decorator);
      }
    },
  },
  {
    id: 'babel-2022-03-shared-value',
    ...IN_2022,
    summary: "An auto-accessor's decorators share one `{ get, set }` object, until one of them returns another.",
    example: `class A { @((value) => console.log(value.mark)) @((value) => { value.mark = 1; }) accessor x; }`,
    sidestep(program) {
      for (const { decorators } of decoratedMembers(program).filter((each) => kindOf(each) === 'accessor')) {
        program.declare(
          'function $withCopy(decorator) { return (value, context) => decorator({ ...value }, context); }',
        );
        for (const decorator of decorators) passThrough(program, decorator, '$withCopy');
      }
    },
  },
  {
    id: 'babel-2022-03-repeated-reads',
    ...IN_2022,
    summary: "`get`, `set` and `init` are each read two or three times from an auto-accessor decorator's result.",
    example: `class A { @(() => ({ get init() { console.log('read'); } })) accessor x; }`,
    sidestep(program) {
      for (const member of decoratedMembers(program).filter((each) => kindOf(each) === 'accessor')) {
        const alias = program.dialect === '2021-12' ? ', initializer: r.initializer' : '';
        program.declare(`function $readOnce(decorator) {
          return (...args) => { const r = decorator(...args); return r && typeof r === 'object' ? { get: r.get, set: r.set, init: r.init${alias} } : r; };
        }`);
        for (const decorator of member.decorators) passThrough(program, decorator, '$readOnce');
      }
    },
  },
  {
    id: 'babel-2022-03-hidden-element',
    ...IN_2022,
    summary:
      'A decorated method that a later accessor hides, or the reverse, throws even if its decorators return nothing.',
    example: `class A { @(() => {}) get x() {} x() {} }`,
    imitate(program) {
      for (const member of decoratedMembers(program).filter((each) => kindOf(each) !== 'field')) {
        const isMethod = [member, survivorOf(program, member) ?? member].map((each) => kindOf(each) === 'method');
        if (isMethod[0] !== isMethod[1]) program.insert(member.start, ` @(() => ${throwing(program, 'TypeError')}) `);
      }
    },
  },
  {
    id: 'babel-2022-03-symbol-in-message',
    ...IN_2022,
    summary: 'The error about two decorated methods of one key becomes a TypeError if that key is a symbol.',
    example: `const key = Symbol(); class A { @(() => {}) [key]() {} @(() => {}) [key]() {} }`,
    sidestep(program) {
      const factory = program.dialect === '2023-01' ? 'applyDecs2301Factory' : 'applyDecs2203RFactory';
      if (program.dialect === '2021-12')
        replaceHelper(program, 'old_applyMemberDecs', withErrorKind('original', 'Error'));
      else replaceHelper(program, factory, `() => ${withErrorKind('original()', 'Error')}`);
    },
  },
  {
    id: 'babel-2021-12-metadata-assigned',
    ...IN_2021,
    summary:
      'Metadata is assigned, so a class gets none where `Function.prototype[Symbol.metadata]` is read-only, as it has been since 2023.',
    example: `@((A, context) => context.setMetadata(Symbol(), 1)) class A {}\nconsole.log(Object.hasOwn(A, Symbol.metadata));`,
    sidestep(program) {
      const standIn = `{
        get [Symbol.metadata]() { return home[Symbol.metadata]; },
        set [Symbol.metadata](value) { Object.defineProperty(home, Symbol.metadata, { value, writable: true, enumerable: true, configurable: true }); },
      }`;
      replaceHelper(program, 'old_convertMetadataMapToFinal', `(home, table) => original(${standIn}, table)`);
    },
  },
  {
    id: 'babel-2021-12-unfinished-class',
    ...IN_2021,
    summary: "While the class's decorators run, its decorated fields and private elements do not work yet.",
    example: `@((A) => { new A(); }) class A { @(() => {}) x; }`,
    sidestep(program) {
      // Babel destructures the helper's result, so a generator lets it take the elements' part first.
      replaceHelper(
        program,
        '_applyDecs',
        `function* (A, ofElements, ofClass) {
          const [results, onClass, onPrototype] = [[], {}, {}];
          old_applyMemberDecs(results, A, onPrototype, onClass, ofElements);
          old_convertMetadataMapToFinal(A.prototype, onPrototype);
          const finish = () => { old_applyClassDecs(results, A, onClass, ofClass); old_convertMetadataMapToFinal(A, onClass); };
          if (ofClass.length === 0) finish();
          yield* results.splice(0);
          if (ofClass.length > 0) finish();
          yield* results;
        }`,
      );
    },
  },
];
