/**
 * Generates TypeScript programs about classes. Each logs what it evaluates, so that order shows as well as values. It
 * leaves out the shapes of divergences.ts.
 */

import fc from 'fast-check';

export interface Settings {
  readonly useDefineForClassFields: boolean;
  readonly experimentalDecorators: boolean;
}

const PRELUDE = `
function show(value: unknown): string {
  if (Array.isArray(value)) return '[' + value.map(show).join() + ']';
  return typeof value === 'function' ? 'function ' + value.name : typeof value === 'object' && value ? 'object' : String(value);
}
function log<T>(label: string, value: T): T { console.log(label, show(value)); return value; }
function attempt(label: string, action: () => unknown): void {
  try { log(label, action()); } catch (error: any) { console.log(label, error.name); }
}
function dump(label: string, target: object): void {
  for (const key of Object.getOwnPropertyNames(target).filter((each) => /^[a-eG]$/.test(each))) {
    const found = Object.getOwnPropertyDescriptor(target, key)!;
    console.log(label, key, 'value' in found ? show(found.value) : 'accessor', found.enumerable, found.writable);
  }
}
interface Shape { side: number }
type Name = string;
type Either = 1 | 2;
type Callback = (value: number) => void;
class Service {}
(Reflect as any).metadata = (key: string, value: unknown) => {
  log('metadata ' + key, value);
  return (_target: unknown, name?: string) => { console.log('applies', key, name); };
};
`;

const LEGACY_DECORATORS = `
const watch = (label: string): any => log(label, (target: any, key?: string, third?: any) => {
  console.log('calls', label, typeof target, key, typeof third === 'object' ? Object.keys(third).join() : third);
});
const change = (label: string): any => log(label, (target: any, key?: string, third?: any): any => {
  if (key === undefined) return class Replaced extends target {};
  let stored: unknown;
  return { get: () => log('gets ' + label, stored), set(value: unknown) { stored = log('sets ' + label, value); }, configurable: true };
});
`;

const STANDARD_DECORATORS = `
const watch = (label: string): any => log(label, (_value: unknown, context: any) => {
  console.log('calls', label, context.kind, context.name, context.static);
  context.addInitializer(function (this: object) { dump('initializes ' + label, this); });
});
const change = (label: string): any => log(label, (value: any, { kind }: any): any => {
  if (kind === 'class') return class Replaced extends value {};
  const init = (initial: unknown) => log('replaces ' + label, initial) ?? label;
  return kind === 'field' ? init : kind === 'accessor' ? { init } : () => label;
});
`;

// prettier-ignore
const TYPES = [
  'number', 'string', 'boolean', 'any', 'unknown', 'void', 'bigint', 'symbol', 'object', 'null', 'number[]', '[1, 2]',
  'readonly string[]', 'Array<Shape>', 'Map<string, Array<number>>', 'Date', 'Promise<void>', 'Shape', 'Name', 'Either',
  'Callback', 'Service', 'Service | null', 'string | undefined', "'a' | 'b'", 'Shape & Service', '(() => void)',
  '{ a?: 1 }', 'keyof Shape', 'typeof log', 'Level', 'Level.Low', 'Space.Inner', 'T', '-1', '`a${string}`', 'Missing',
  '(T extends string ? 1 : 2)',
];
const KEYS = ['a', 'b', 'c', 'd', 'e'];
const VISIBILITIES = ['', '', 'public ', 'private ', 'protected '];

const uniformBelow = (limit: number): fc.Arbitrary<number> => fc.noBias(fc.nat(limit - 1));

class Writer {
  private labelCount = 0;
  /** Of the class that is being written. */
  private isDecorated = false;
  private hasParameters = false;
  private readableKeys = KEYS;

  constructor(
    private readonly draw: fc.GeneratorValue,
    private readonly settings: Settings,
  ) {}

  program(): string {
    const names = ['A', 'B', 'C'].slice(0, 1 + this.below(3));
    const decorators = this.settings.experimentalDecorators ? LEGACY_DECORATORS : STANDARD_DECORATORS;
    const classes = names.map((name, index) => this.class(name, this.chance(70) ? names[index - 1] : undefined));
    return [
      PRELUDE,
      decorators,
      this.enum(),
      this.namespace(),
      ...classes,
      ...names.map((name) => this.uses(name)),
    ].join('\n');
  }

  private get hasStandardDecorators(): boolean {
    return this.isDecorated && !this.settings.experimentalDecorators;
  }

  private below(limit: number): number {
    return this.draw(uniformBelow, limit);
  }

  private chance(percent: number): boolean {
    return this.below(100) >= 100 - percent;
  }

  private pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.below(choices.length)];
  }

  private maybe(text: string, percent = 30): string {
    return this.chance(percent) ? text : '';
  }

  private label(): string {
    return `'#${++this.labelCount}'`;
  }

  private annotation(): string {
    return this.maybe(`: ${this.pick(TYPES)}`, 75);
  }

  private enum(): string {
    const initializers = ['', '', ' = 4', ' = -2.5', ' = Low + 10', ' = 1 << 3 | Level.Low'];
    const last = this.pick([...initializers, " = 'top'", " = `t` + 'op'", " = log('computed', 7)"]);
    const members = `Low${this.pick(initializers.slice(0, 4))}, 'mid-way'${this.pick(initializers)}, High${last}`;
    const keyword = `${this.maybe('const ')}enum`;
    const merged = this.maybe(`${keyword} Level { Extra = Low + 100 }`);
    return `${keyword} Level { ${members}${this.maybe(',')} }\n${merged}\nconsole.log(JSON.stringify(Level));`;
  }

  private namespace(): string {
    const more = [
      'namespace Space { export const twice = count * 2, { length } = [count]; count++; }',
      'namespace Space.Deep { export let copy = { count }; export enum Kind { One = 1 } }',
      'namespace Space { const count = 50; export const own = count; export namespace Types { export type A = 1; } }',
      'namespace Space { export const self = (): unknown => next(); }\nimport Alias = Space.next; Alias();',
    ];
    return `namespace Space {
  export let count${this.annotation().replace(/\bT\b/, 'any')} = ${this.below(5)};
  export class Inner {}
  export function next(this: void) { return ++count; }
}
${this.pick(more)}
${this.maybe(more[1])}
console.log(Space.next(), Object.keys(Space).join(), JSON.stringify(Space));`;
  }

  private value(hasThis = true): string {
    const simple = [String(this.below(9)), "'text'", 'Level.High', 'Space.next()', 'undefined'];
    const inner = this.pick(hasThis ? [...simple, ...this.readableKeys.map((key) => `this.${key}`)] : simple);
    const typed = this.pick([inner, `${inner}!`, `${inner} as any`, `<any>${inner}`, `(${inner} satisfies unknown)`]);
    return `log${this.maybe('<any>')}(${this.label()}, ${typed})`;
  }

  private decorators(percent = 50, names = ['watch', 'watch', 'change']): string {
    if (!this.isDecorated || !this.chance(percent)) return '';
    return `@${this.pick(names)}(${this.label()}) ${this.decorators(25, names)}`;
  }

  private parameter(name: string, modifiers = '', isSilent = false): string {
    const decorator = this.settings.experimentalDecorators ? this.maybe(`@watch(${this.label()}) `, 25) : '';
    const hasDefault = this.chance(30);
    const tail = hasDefault
      ? `${this.annotation()} = ${isSilent ? 5 : this.value(false)}`
      : `${this.maybe('?')}${this.annotation()}`;
    return decorator + modifiers + name + tail;
  }

  private member(key: string, isAbstract: boolean): string {
    const isStatic = this.chance(20);
    const head = this.pick(VISIBILITIES) + (isStatic ? 'static ' : '');
    const { experimentalDecorators, useDefineForClassFields } = this.settings;
    const ofDeclared = experimentalDecorators && !isStatic ? this.decorators() : '';
    const isPlain = this.hasStandardDecorators && this.hasParameters && !useDefineForClassFields && !isStatic;
    const decorators = isPlain ? '' : this.decorators();
    const isBareDecorated = this.hasStandardDecorators && !isPlain && (isStatic || !useDefineForClassFields);
    const ofBare = isBareDecorated ? this.decorators(100) : decorators;
    const end = this.pick([';', ';', '']);
    const getter = (): string => `${head}get ${key}()${this.annotation()} { return ${this.value(false)}; }`;
    const setter = (): string => `${head}set ${key}(value${this.annotation()}) { log(${this.label()}, value); }`;
    const field = (): string =>
      `${decorators}${head}${this.maybe('readonly ')}${key}${this.annotation()} = ${this.value()}${end}`;
    return this.pick([
      field,
      field,
      () => `${ofBare}${head}${key}${this.pick(['', '?', '!'])}: ${this.pick(TYPES)}${end}`,
      () => `${ofDeclared}declare ${head}${key}${this.annotation()};`,
      () => (isAbstract ? `abstract ${key}${this.maybe('()')}: void;` : field()),
      () => `${decorators}${head}accessor ${key}${this.annotation()}${this.maybe(` = ${this.value()}`, 70)};`,
      () => `${decorators}${getter()}\n  ${setter()}`,
      () => `${decorators}${this.chance(50) ? getter() : setter()}`,
      () =>
        `${this.maybe(`${head}${key}(first: 1): void;\n  `)}${decorators}${head}${key}${this.maybe('<U>')}` +
        `(${this.parameter('first')}${this.maybe(', ...rest: Name[]')})${this.annotation()} { return first; }`,
      () => `${this.maybe('static ')}#${key}${this.annotation()} = ${this.value()};`,
      () => `static { ${this.value()}; }`,
    ])();
  }

  private constructorWith(keys: readonly string[], isDerived: boolean): string {
    const modifiers = ['public ', 'private readonly ', 'readonly ', 'protected ', ''];
    const parameters = keys.map((key) =>
      this.parameter(key, this.pick(modifiers), this.hasStandardDecorators && !isDerived),
    );
    const callsSuper = isDerived ? `${this.maybe(`${this.value(false)}; `)}super(${this.value(false)}); ` : '';
    return `${this.maybe('constructor();\n  ')}constructor(${parameters.join(', ')}) { ${callsSuper}dump('body', this); }`;
  }

  private class(name: string, parent: string | undefined): string {
    const isAbstract = this.chance(25);
    const offset = this.below(KEYS.length);
    const keys = [...KEYS.slice(offset), ...KEYS.slice(0, offset)];
    const ofParameters = keys.splice(0, this.below(3));
    this.isDecorated = this.chance(70);
    this.hasParameters = ofParameters.length > 0;
    const members = keys.slice(0, 1 + this.below(4)).map((key, index, own) => {
      const unready = this.settings.useDefineForClassFields ? [] : own.slice(index);
      this.readableKeys = KEYS.filter((each) => !unready.includes(each));
      return this.member(key, isAbstract);
    });
    if (this.chance(70)) {
      members.splice(this.below(members.length + 1), 0, this.constructorWith(ofParameters, parent !== undefined));
    }
    const heritage = (parent ? ` extends ${parent}<T>` : '') + this.maybe(' implements Shape, Service');
    const body = [this.maybe('[key: string]: any;'), ...members].join('\n  ');
    const mayBeReplaced = this.settings.experimentalDecorators || !body.includes('static ');
    const decorators = this.decorators(40, mayBeReplaced ? undefined : ['watch']);
    return `${decorators}${isAbstract ? 'abstract ' : ''}class ${name}<T = {}>${heritage} {\n  ${body}\n}`;
  }

  private uses(name: string): string {
    return `dump('${name}', ${name}); dump('${name}.prototype', ${name}.prototype);
attempt('new ${name}', () => {
  const made = new (${name} as any)(${this.pick(['', '10', '10, 20', 'undefined, 20'])});
  dump('made', made);
  return [${KEYS.map((key) => `made.${key}`).join(', ')}].map((each) => (typeof each === 'function' ? each(1) : each));
});`;
  }
}

export function typeScriptPrograms(settings: Settings): fc.Arbitrary<string> {
  return fc.gen().map((draw) => new Writer(draw, settings).program());
}
