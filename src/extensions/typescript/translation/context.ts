import type * as t from '@babel/types';
import { ParseError } from '../../../parser/index.ts';
import type { Semantics } from '../../../spec/semantics.ts';
import type { SourceFile } from '../../../trace/index.ts';
import { EXPERIMENTAL_DECORATORS, type Options } from '../options.ts';
import type { Edits, Range } from './edits.ts';
import { endOf, rangeOf } from './nodes.ts';
import { Scope } from './scope.ts';

type Visitor = (node: t.Node, parent: t.Node | undefined, context: Context) => void;

/** The state of one file's translation. */
export class Context {
  scope = new Scope();
  /** What has to wait until every use of a name has been seen. The last is done first. */
  readonly deferred: (() => void)[] = [];
  /** The names that the file uses as values and does not declare. */
  readonly freeNames = new Set<string>();
  /** Adds what follows each `super(…)` of the constructor that is being visited. */
  afterSuper: ((at: number) => void) | undefined = undefined;
  /** What stands for `import` in `import(…)`, if anything does. */
  dynamicImport: (() => string) | undefined = undefined;
  private nameCount = 0;

  constructor(
    readonly file: SourceFile,
    /** The text with spaces for its comments. */
    readonly code: string,
    readonly edits: Edits,
    readonly options: Options,
    readonly semantics: Semantics,
    private readonly visitor: Visitor,
  ) {}

  get hasExperimentalDecorators(): boolean {
    return this.semantics.decorators === EXPERIMENTAL_DECORATORS;
  }

  visit(node: t.Node | null | undefined, parent?: t.Node): void {
    if (node) this.visitor(node, parent, this);
  }

  within(scope: Scope, action: () => void): void {
    const outer = this.scope;
    this.scope = scope;
    action();
    this.scope = outer;
  }

  /** The expression for the value of a name in the current scope. */
  use(name: string): string {
    const binding = this.scope.find(name, 'isValue');
    if (binding === undefined) this.freeNames.add(name);
    return binding?.use() ?? name;
  }

  /** A name that the file does not have. */
  freshName(stem: string): string {
    const name = `${stem.replace(/[^\w$]|^\d/g, '_')}_${++this.nameCount}`;
    return this.code.includes(name) ? this.freshName(stem) : name;
  }

  erase(node: t.Node | null | undefined): void {
    if (node) this.edits.remove(rangeOf(node));
  }

  /** Leaves an empty statement, which keeps its neighbours apart. */
  eraseStatement(node: t.Node): void {
    this.edits.replace(rangeOf(node), ';');
  }

  /** Removes each match of a global pattern from a range that holds no expression. */
  eraseTokens(pattern: RegExp, { start, end }: Range): void {
    for (const { index, 0: token } of this.code.slice(start, end).matchAll(pattern)) {
      this.edits.remove({ start: start + index, end: start + index + token.length });
    }
  }

  /** Without the types, what follows a line break could be taken to continue the line. */
  terminate(node: t.Node): void {
    if (this.code[endOf(node) - 1] !== ';') this.edits.insert(endOf(node), ';');
  }

  refuse(node: t.Node, message: string): never {
    const { start, end } = rangeOf(node);
    throw new ParseError(message, { file: this.file, start, end });
  }
}
