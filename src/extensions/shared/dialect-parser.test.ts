import { expect, test } from 'vitest';
import { parseIn as parse, refusalIn as refusal } from '../../testing/dialects.ts';
import { DIALECTS } from '../settings.ts';

const COLUMNS = '2023-11 2023-05 2023-01 2022-03 2021-12 2020-09 2018-09 legacy typescript-legacy'.split(' ');

test.each([
  ['+++++++++', '@a.b() @(a, b) class A { @a m() {} @a static x; }'],
  ['----+++++', '@(a)() class A {}'],
  ['-------++', '@a().b @a()() @a?.b @a`x` @new X @this.x @function () {} class A {}'],
  ['-------+-', '@a[0] class A {}'],
  ['-------++', '@a(b[0]).c @a?.[0] class A {}'],
  ['---------', '@a + b class A {}'],
  ['+++++++-+', 'class A { @a [k]() {} }'],
  ['+++++++-+', 'class A { @a static [k] = 1 }'],
  ['+++++++++', 'class A { @a *g() {} }'],
  ['+++---+++', '@a export class A {}'],
  ['+++---+++', '@a export default class {}'],
  ['+++++++-+', 'export @a class A {}'],
  ['+++++++++', 'export default @a class {}'],
  ['---------', '@a export default @b class {}'],
  ['+++++---+', 'class A { accessor x }'],
  ['+++++++++', 'class A { accessor\n x; accessor = 1 }'],
  ['++++++---', 'class A { @a #x }'],
  ['++++++-++', 'class A { @a m() {} #x }'],
  ['++++++-++', '@a class A { static {} }'],
  ['+++++++++', 'class A { #x; static {} m() { @a class B { @(o.#x) n() {} } } }'],
  ['++++++--+', 'class A { static #x; @(A.#x) m() {} }'],
  ['++++++++-', 'x = @a class {}'],
  ['++++++++-', 'x = class { @a m() {} }'],
  ['---------', 'class A { @a constructor() {} }'],
  ['---------', 'class A { @a static {} }'],
  ['-------+-', 'x = { @a m() {}, @a y: 1, @a z, @a get g() {} }'],
  ['---------', 'x = { @a get [k]() {} }'],
  ['---------', 'x = { @a ...y }'],
  ['---------', '({ @a x } = y)'],
  ['---------', '({ @a x }) => {}'],
  ['---------', 'let { @a x } = y'],
  ['--------+', 'class A { constructor(@a b, @a @c [d] = [], @a ...e) {} set x(@a v) {} }'],
  ['--------+', 'class A { m(@(await a) b) {} }'],
  ['---------', 'class A { m(@(super.a) b) {} }'],
  ['---------', 'class A { m(@a ...b, c) {} }'],
  ['---------', 'class A { #m(@a b) {} }'],
  ['---------', 'class A { m(f = function (@a b) {}) {} }'],
  ['---------', 'class A { m() { return { n(@a b) {} }; } }'],
  ['---------', 'x = class { m(@a b) {} }'],
  ['---------', 'function f(@a b) {}'],
  ['-----+---', 'class A { @init: a m() {} }'],
  ['+++++++++', 'class A { @init m() {} @init.a n() {} @init() x }'],
])('%s %s', (accepted, text) => {
  for (const dialect of COLUMNS.filter((name) => DIALECTS.includes(name))) {
    expect(refusal(text, dialect) === undefined ? '+' : '-', dialect).toBe(accepted[COLUMNS.indexOf(dialect)]);
  }
});

test.each(DIALECTS.slice(1))('%s marks only a class that has a decorator', (dialect) => {
  const { body } = parse('class A { x } class B { @d x } export default @d class C {}', dialect);
  expect(body.map((item) => (item.declaration ?? item).extension)).toEqual([undefined, dialect, dialect]);
});
