/** How each design of private state spells the same class. */
import type { Design } from './tables.ts';

export interface Spelling extends Design {
  /** What stands before the class. */
  readonly setUp?: string;
  /** Declares the field `x`, which starts as undefined. */
  readonly field: string;
  /** The head of the method `m`. */
  readonly method: string;
  reach(object: string, name: string): string;
  /** Reaches the member whose name is in the variable `key`. By default that is `reach` with brackets. */
  readonly computed?: string;
}

const under = (name: string): Design => ({ title: `\`${name}\``, semantics: { private: name } });
const KEYWORD = { field: 'private x;', method: 'private m' };
const SYMBOLS = {
  field: '[x];',
  method: '[m]',
  reach: (o: string, name: string) => `${o}[${name}]`,
  computed: 'o[{ x }[key]]',
};

// prettier-ignore
export const SPELLINGS: readonly Spelling[] = [
  { title: '`#x`', semantics: {}, field: '#x;', method: '#m', reach: (o, name) => `${o}.#${name}` },
  { ...under('double-colon'), field: '::x;', method: '::m', reach: (o, name) => `${o}::${name}` },
  { ...under('keyword'), ...KEYWORD, reach: (o, name) => `${o}.${name}`, computed: 'o[key]' },
  { ...under('keyword-sigil'), ...KEYWORD, reach: (o, name) => `${o}#.${name}`, computed: 'o#[key]' },
  { ...under('keyword-call'), ...KEYWORD, reach: (o, name) => `private(${o}).${name}`, computed: 'private(o)[key]' },
  { ...under('classes-1.1'), field: 'var x;', method: 'hidden m', reach: (o, name) => `${o}->${name}` },
  { ...under('symbols'), ...SYMBOLS, setUp: 'const x = Symbol.private(), m = Symbol.private();' },
  { title: 'A plain Symbol', semantics: {}, ...SYMBOLS, setUp: 'const x = Symbol(), m = Symbol();' },
  {
    title: 'A WeakMap', semantics: {}, setUp: 'const state = new WeakMap(); function m() { return true; }',
    field: '', method: '', computed: 'state.get(o)[key]',
    reach: (o, name) => (name === 'm' ? `m.bind(${o})` : `state.get(${o}).${name}`),
  },
];
