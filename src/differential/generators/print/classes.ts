import type { ClassModel } from '../model.ts';
import { printDecorators } from './decorators.ts';
import { printConstructor, printElement } from './elements.ts';
import { canDecorate, type NamedElement, nameElements } from './keys.ts';
import { indent, type Scope } from './scope.ts';
import { printClassUse, printElementUse, type UsedClass } from './uses.ts';

const MISTAKES: Readonly<Record<NonNullable<ClassModel['mistake']>, string>> = {
  duplicatePrivate: '#m; #m() {}',
  mixedPair: 'get #m() {} static set #m(v) {}',
  undeclaredPrivate: 'm() { this.#m; }',
  deletePrivate: '#m; m() { delete (this?.#m); }',
  privateConstructor: '#constructor;',
  constructorField: `'constructor';`,
  staticPrototype: 'static prototype() {}',
  argumentsInField: 'm = () => arguments;',
  superCallInField: 'm = super();',
  awaitInBlock: 'static { let await; }',
  returnInBlock: 'static { return; }',
};

function printHeritage(
  { heritage, invalidHeritage }: ClassModel,
  name: string,
  { previous }: Scope,
): string | undefined {
  const withPrototype = (value: string): string => `Object.assign(function () {}, { prototype: ${value} })`;
  const invalid = {
    arrow: '(() => {})',
    undefined: 'undefined',
    generator: 'function* () {}',
    badPrototype: withPrototype('1'),
    itself: name,
    throw: 'fail()',
  };
  return {
    none: undefined,
    previous,
    logged: `evaluated('heritage of ${name}', ${previous ?? 'Object'})`,
    proxy: `spy(${previous ?? 'Other'})`,
    setters: 'Setters',
    readOnly: 'ReadOnly',
    stamp: 'Stamp',
    frozen: 'Frozen',
    spied: 'Spied',
    array: 'Array',
    null: 'null',
    nullPrototype: withPrototype('null'),
    invalid: invalid[invalidHeritage],
  }[heritage];
}

/** Whether the line after a field would be read as part of it, but for a semicolon. */
function runsOn(field: string, next = ''): boolean {
  return /^[[*]/.test(next) || /\b(get|set|static|accessor)$/.test(field);
}

function printBody(
  model: ClassModel,
  elements: readonly NamedElement[],
  scope: Scope,
  name: string,
  isDerived: boolean,
  extras: readonly string[],
): string {
  const members = elements.flatMap((element) => {
    const isField = element.kind === 'field' || element.kind === 'accessor';
    return printElement(element, scope, name).map((text) => ({ text, isField }));
  });
  const others = [...extras, ...(model.mistake ? [MISTAKES[model.mistake]] : [])];
  members.push(...others.map((text) => ({ text, isField: false })));
  if (model.ctor) {
    const text = printConstructor(model.ctor, isDerived, scope, name);
    members.splice(model.ctor.isLast ? members.length : 0, 0, { text, isField: false });
  }
  const lines = members.map(({ text, isField }, index) => {
    const isBare =
      model.semicolons === 'never' || (model.semicolons === 'safe' && !runsOn(text, members[index + 1]?.text));
    return isField && !isBare ? `${text};` : text;
  });
  return lines.length === 0 ? '{}' : `{\n${indent(lines.join('\n'))}\n}`;
}

/** The statements that bind the class to `name`. `text` prints it, with or without a name of its own. */
function printBinding(form: ClassModel['form'], name: string, text: (ownName?: string) => string): string {
  switch (form) {
    case 'declaration':
      return text(name);
    case 'guarded':
      return `let ${name};\ntry { ${name} = ${text(name)}; } catch (e) { console.log(e.name); }`;
    case 'anonymous':
      return `const ${name} = ${text()};`;
    case 'named':
      return `const ${name} = ${text(`Inner${name}`)};`;
    case 'nameless':
      return `const [${name}] = [${text()}];`;
    case 'keyed':
      return `const ${name} = { [symbol]: ${text()} }[symbol];`;
    case 'factory':
      return `const make${name} = () => { ${text(name)} return ${name}; };\nconst ${name} = make${name}();`;
    case 'generator':
      return `const ${name} = drive(function* () { ${text(name)} return ${name}; }());`;
  }
}

function printHost(host: NonNullable<Scope['host']>, name: string, binding: string): string {
  const members = [...host.methods, `static make() {\n${indent(`${binding}\nreturn ${name};`)}\n}`];
  return `class ${host.name} {\n${indent(members.join('\n'))}\n}\nconst ${name} = ${host.name}.make();`;
}

const AFTERMATHS: Readonly<Record<ClassModel['aftermath'], (name: string) => string>> = {
  nothing: () => '',
  readOnly: (name) =>
    `Reflect.defineProperty(Object(${name}?.prototype), 'x', { value: 'read-only', writable: false });`,
  frozenPrototype: (name) => `Object.freeze(${name}?.prototype);`,
  frozenClass: (name) => `Object.freeze(${name});`,
};

export interface PrintedClass {
  readonly definition: string;
  /** Statements to run once the classes that may extend it are defined too. */
  readonly uses: readonly string[];
}

export function printClass(model: ClassModel, name: string, outer: Scope): PrintedClass {
  const { grammar } = outer.printer;
  let { form } = model;
  if (!grammar.decoratedExpressions && form !== 'factory' && form !== 'generator') form = 'declaration';
  // A generator function has a `super` of its own.
  if (form === 'generator' && outer.inClass) form = 'declaration';
  const elements = nameElements(model.elements).map((element, _, all) =>
    canDecorate(element, all, grammar) ? element : { ...element, decorators: [], parameterDecorators: [] },
  );
  const ownNames = elements.map(({ member }) => member).filter((member) => member.startsWith('#'));
  const host =
    outer.host ?? (form === 'declaration' && !outer.inClass ? { name: `Host${name}`, methods: [] } : undefined);
  const scope: Scope = {
    ...outer,
    host,
    binding: form === 'named' ? `Inner${name}` : name,
    privateNames: [...new Set([...ownNames, ...outer.privateNames])],
    canYield: form === 'generator',
  };
  const used: UsedClass = { name, hasTwin: form === 'factory', scope, helpers: [] };
  const uses = [
    ...elements.flatMap((element) =>
      element.member ? element.uses.map((use) => printElementUse(use, element, used)) : [],
    ),
    ...model.uses.map((use) => printClassUse(use, name, scope.printer.grammar)),
  ];
  const decorators = printDecorators(model.decorators, { kind: 'class' }, { ...outer, host, canYield: scope.canYield });
  const heritage = printHeritage(model, name, outer);
  const body = printBody(model, elements, scope, name, heritage !== undefined, used.helpers);
  const text = (ownName?: string): string =>
    [`${decorators}class`, ownName, heritage && `extends ${heritage}`, body].filter(Boolean).join(' ');
  const binding = printBinding(form, name, text);
  const hosted = host?.methods.length && host !== outer.host ? printHost(host, name, binding) : binding;
  const definition = [hosted, AFTERMATHS[model.aftermath](name)].filter(Boolean).join('\n');
  return { definition, uses };
}
