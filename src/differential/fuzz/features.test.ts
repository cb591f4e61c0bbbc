import { expect, test } from 'vitest';
import { featuresOf } from './features.ts';

test.for([
  ['class A { #x; static m(o) { return #x in o; } }', 'class class-fields-private class-fields-private-in'],
  [
    'class A { static *#m() {} [a]; }',
    'class class-fields-public class-static-methods-private computed-property-names generators',
  ],
  ['a ??= Reflect.construct(b?.c)', 'Reflect Reflect.construct logical-assignment-operators optional-chaining'],
  ['class A { #x; #x; }', 'class class-fields-private'],
])('the features of %s', ([text, features]) => {
  expect(featuresOf(text, {}).join(' ')).toBe(features);
});
