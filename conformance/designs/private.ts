/** The questions that were argued about private state. Each design runs them on one class, in its own spelling. */
import { type Spelling, SPELLINGS } from './private-spellings.ts';
import type { Question, Table } from './tables.ts';

function classIn({ setUp, field, method, reach }: Spelling, extra = ''): string {
  const members = field === '' ? '' : `${field} ${method}() { return true; }`;
  const start = field === '' ? 'state.set(this, {}); ' : '';
  const lines = [
    `${members} constructor() { ${start}${reach('this', 'x')} = 1; }`,
    `static read(o) { return ${reach('o', 'x')}; } static write(o) { ${reach('o', 'x')} = 2; }`,
    `static call(o) { return ${reach('o', 'm')}(); }${extra}`,
  ];
  return `${setUp ?? ''}class A { ${lines.join('\n  ')} }\nconst a = new A();`;
}

const ask = (title: string, code: string): Question<Spelling> => ({
  title,
  program: (design) => `${classIn(design)} ${code}`,
});

// prettier-ignore
export const PRIVATE_TABLE: Table<Spelling> = {
  id: 'private',
  designs: SPELLINGS,
  questions: [
    ask('Reflection lists the member', 'say(Reflect.ownKeys(a).length > 0);'),
    ask('Outside code can detect it by its name', 'try { a.x; say(false); } catch { say(true); }'),
    ask('Outside code can add a public `x` beside it', "a.x = 'public'; say(a.x === 'public' && A.read(a) === 1);"),
    ask('It is read through a proxy', 'say(A.read(new Proxy(a, {})) === 1);'),
    ask("A proxy's handler sees its key", 'let seen = false; try { A.read(new Proxy(a, { get() { seen = true; } })); } catch {} say(seen);'),
    ask('It is inherited from a prototype', 'say(A.read(Object.create(a)) === 1);'),
    ask('Reading it from another object gives', 'say(A.read({}));'),
    ask('Writing it to another object adds a public property', 'const o = {}; A.write(o); say(Reflect.ownKeys(o).length > 0);'),
    ask('A private method runs on another object', 'say(A.call({}));'),
    ask("A private method runs on an heir of the class's prototype", 'say(A.call(Object.create(A.prototype)));'),
    {
      title: 'It can be reached by a computed key',
      program: (design) => `${classIn(design, ` static pick(o, key) { return ${design.computed ?? design.reach('o', '[key]')}; }`)} say(A.pick(a, 'x') === 1);`,
    },
    ask('It can be written after `Object.freeze`', 'A.write(Object.freeze(a)); say(A.read(a) === 2);'),
    ask('A spread copies it', 'say(A.read({ ...a }) === 1);'),
  ],
};
