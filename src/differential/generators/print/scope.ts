import type { Grammar } from '../grammar.ts';

/** What is shared by the whole of one program's printing. */
export class Printer {
  /** Declarations that go before the classes. */
  readonly hoisted: string[] = [];
  private readonly counts = new Map<string, number>();

  constructor(readonly grammar: Grammar) {}

  /** A new name with that prefix. With none, a number that no other place in the program has. */
  fresh(prefix = ''): string {
    const count = (this.counts.get(prefix) ?? 0) + 1;
    this.counts.set(prefix, count);
    return `${prefix}${count}`;
  }
}

/** What code may refer to at some place. */
export interface Scope {
  readonly printer: Printer;
  /** The top-level class before the one being printed. */
  readonly previous?: string;
  /** The name of the nearest class. */
  readonly binding?: string;
  readonly privateNames: readonly string[];
  /** Whether `this`, `super.x` and `new.target` belong to a class. */
  readonly inClass: boolean;
  readonly argument?: string;
  readonly canYield?: boolean;
  /** A class to put around the one being printed, if a decorator is to be its private method. */
  readonly host?: { readonly name: string; readonly methods: string[] };
  /**
   * Why programs terminate. Initializers, blocks and constructors may use `all` members; a public member may use only
   * `private` ones; a private member, `none`. Any may use `super`, which leads to an earlier class.
   */
  readonly reach: 'all' | 'private' | 'none';
}

export function indent(code: string): string {
  return code.replaceAll(/^/gm, '  ');
}

export function oneOf<T>(pick: number, choices: readonly T[]): T {
  return choices[pick % choices.length] as T;
}

/** A statement that runs others, and logs the kind of error that they throw. */
export function attempt(statements: string): string {
  return `try { ${statements} } catch (e) { console.log(e.name); }`;
}

/** A statement that logs a label and some values. */
export function log(label: string, ...values: readonly string[]): string {
  return `console.log(${[`'${label}'`, ...values.map((value) => `show(${value})`)].join(', ')});`;
}
