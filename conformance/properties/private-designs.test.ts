/** Each design of private state against an oracle, on one program in two spellings. PRIVATE_RUNS sets how many. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printedUnder } from '../../src/testing/private-designs.ts';
import { SPELLINGS } from '../designs/private-spellings.ts';

const numRuns = Number(process.env.PRIVATE_RUNS ?? 40);
const spelling = (title) => SPELLINGS.find((each) => each.title.replaceAll('`', '') === title);

// `«o.x»` is an access of a private member: x and y are fields, p is an accessor of y, and m is a method.
function bodies(objects) {
  const object = fc.constantFrom(...objects);
  const place = fc.tuple(object, fc.constantFrom('x', 'y', 'p')).map(([o, name]) => `«${o}.${name}»`);
  const { expression } = fc.letrec((tie) => {
    const inner = tie('expression');
    const operator = fc.constantFrom('=', '+=', '*=', '??=', '&&=', '||=');
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(place, fc.constantFrom('0', '2', "'s'", 'null', '(yield)')),
        fc.tuple(place, operator, inner).map((parts) => `(${parts.join(' ')})`),
        fc.tuple(place, fc.constantFrom('(@++)', '(--@)', '(typeof @)')).map(([at, form]) => form.replace('@', at)),
        fc.tuple(object, fc.constantFrom('', '?.'), inner).map(([o, link, arg]) => `«${o}.m»${link}(${arg})`),
        fc.tuple(place, inner).map(([at, value]) => `([${at} = 7] = [${value}])[0]`),
        fc.tuple(place, inner).map(([at, value]) => `({ v: ${at} } = { v: ${value} }).v`),
        fc.tuple(inner, inner).map(([left, right]) => `(${left} + ${right})`),
        place.map((at) => `(() => ${at})()`),
        place.map((at) => `new (class { get v() { return ${at.replace('this', 'self')}; } })().v`),
        place.map((at) => `eval("${at}")`),
      ),
    };
  });
  return fc.array(expression, { minLength: 1, maxLength: 6 });
}

function program({ setUp = '', field, method, reach }, expressions) {
  const named = (text, name) => text.replace(/\b[xm]\b/, name);
  const [modifier, key] = /^(\w+ )?(.*)$/.exec(named(method, 'p')).slice(1);
  const statements = expressions.map((each) => `try { log(${each}); } catch (e) { log(e.name); }`);
  return `${setUp} ${named(setUp, 'y').replace(/\bm\b/, 'p')}
    class A extends class {} {
      ${field} ${named(field, 'y')}
      ${modifier ?? ''}get ${key}() { log('get'); return «this.y»; }
      ${modifier ?? ''}set ${key}(v) { log('set', v); «this.y» = v; }
      ${method}(v) { log('m', v); return «this.x»; }
      constructor(n) { super(); «this.x» = n; }
      *run(other, stranger, heir) { const self = this; ${statements.join('\n')} log(«this.x», «this.y», «other.x», «other.y»); }
    }
    const run = new A(1).run(new (class extends A {})(2), {}, Object.create(new A(3)));
    for (let n = 10; !run.next(n).done; n++);`.replace(/«(\w+)\.(\w)»/g, (_all, object, name) => reach(object, name));
}

const INSTANCES = ['this', 'other'];
const ANY = [...INSTANCES, 'stranger', 'heir'];

test.each([
  ['double-colon', '#x', [...ANY, 'null']],
  ['keyword', '#x', INSTANCES],
  ['keyword-sigil', '#x', ANY],
  ['keyword-call', '#x', ANY],
  ['classes-1.1', '#x', INSTANCES],
  ['symbols', 'A plain Symbol', ANY],
])(
  '%s agrees with %s',
  (design, oracle, objects) => {
    const property = fc.property(bodies(objects), (expressions) => {
      const expected = printedUnder('standard', program(spelling(oracle), expressions));
      expect(expected).toBeTypeOf('string');
      expect(printedUnder(design, program(spelling(design), expressions))).toBe(expected);
    });
    fc.assert(property, { seed: 18, numRuns });
  },
  120_000,
);
