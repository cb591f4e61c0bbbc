import { example, SETTER, testDialect } from '../../testing/dialects.ts';

// prettier-ignore
testDialect('2018-09', {
  refusals: [
    ['@a export class A { #x }', 'a decorated class cannot have private elements'],
  ],
  hinted: [
    example('descriptor-dialect'),
    `const f = ({ descriptor }) => { descriptor.writable = false; }; class A { @f m() {} }`,
    `function f(e) { const { key } = e; } class A { @f x }`,
    `const f = (c) => { c.elements.forEach(() => {}); }; @f class A {}`,
    `const f = (c) => ({ ...c, finisher() {} }); @f class A {}`,
  ],
  badDecorators: [
    ['m() {}', '() => log', "the element descriptor from @d must be an object with a kind, such as the decorator's argument"],
    ['m() {}', `(e) => ({ ...e, kind: 'getter' })`, "must have the kind 'method' or 'field', not 'getter'"],
    ['x', '(e) => { e.descriptor.value = 1; }', "cannot have value: a field's value comes from its initializer"],
    ['x', '(e) => ({ ...e, extras: e })', 'must have an iterable for its extras'],
    ['x', '(e) => ({ ...e, extras: [e] })', "two elements with the key 'x' and the placement 'own'"],
    ['x', `(e) => ({ ...e, extras: [{ ...e, finisher() {} }] })`, 'extras[0] from @d cannot have finisher'],
    ['x', '(e) => ({ ...e, finisher: () => 1 })', 'the finisher from @d must return a class or nothing, not 1'],
  ],
  underSwitches: [
    ['fields=set', SETTER, ''],
  ],
  credits: [
    [`class A { @((e) => e) @((e) => ({ ...e, initializer: log, finisher: log })) x; @((e) => e) y = 1 } new A();`, ['finisher field x', 'initializer field x']],
  ],
});
