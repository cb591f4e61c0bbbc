import { fullAncestor } from 'acorn-walk';
import MagicString from 'magic-string';
import { syntaxOf } from '../../extensions/syntax.ts';
import { type AnyNode, type ClassNode, ParseError, parseScript, type Program, walkBase } from '../../parser/index.ts';
import type { Dialect } from '../../spec/semantics.ts';
import { SourceFile } from '../../trace/index.ts';

type NodeOfType<Type> = Extract<AnyNode, { type: Type }>;

interface Tree {
  readonly text: string;
  /** Each node, inner ones first, with those around it from the nearest outwards. */
  readonly ancestry: ReadonlyMap<AnyNode, readonly AnyNode[]>;
  /** Where the directives end. */
  readonly start: number;
}

/** What a dialect refuses and the standard does not is rewritten too, since a peer may refuse it in the wrong way. */
function parseLeniently(file: SourceFile, dialect: Dialect): Program {
  try {
    return parseScript(file, undefined, syntaxOf({ decorators: dialect }));
  } catch (error) {
    if (!(error instanceof ParseError) || dialect === '2023-11') throw error;
    return parseScript(file);
  }
}

function parse(text: string, dialect: Dialect): Tree {
  const program = parseLeniently(new SourceFile('program.js', text), dialect);
  const ancestry = new Map<AnyNode, readonly AnyNode[]>();
  fullAncestor(program, (node, _state, ancestors) => ancestry.set(node, ancestors.slice(0, -1).reverse()), walkBase);
  const first = program.body.find((statement) => !('directive' in statement && statement.directive));
  return { text, ancestry, start: first?.start ?? text.length };
}

/** One round of edits to a script, by the nodes of its tree. */
export class Rewriter {
  private readonly edits: MagicString;
  private readonly declarations = new Set<string>();

  constructor(
    private readonly tree: Tree,
    readonly dialect: Dialect,
  ) {
    this.edits = new MagicString(tree.text);
  }

  /** Inner nodes come before those around them, which is the order in which to wrap them. */
  nodes<Type extends AnyNode['type']>(...types: Type[]): NodeOfType<Type>[] {
    return [...this.tree.ancestry.keys()].filter((node): node is NodeOfType<Type> => types.includes(node.type as Type));
  }

  classes(): ClassNode[] {
    return this.nodes('ClassDeclaration', 'ClassExpression');
  }

  /** From the parent outwards. */
  ancestors(node: AnyNode): readonly AnyNode[] {
    return this.tree.ancestry.get(node) ?? [];
  }

  source({ start, end }: Span): string {
    return this.tree.text.slice(start, end);
  }

  insert(position: number, text: string): void {
    this.edits.appendLeft(position, text);
  }

  wrap({ start, end }: Span, before: string, after: string): void {
    this.edits.prependRight(start, before).appendLeft(end, after);
  }

  replace({ start, end }: Span, text: string): void {
    this.edits.update(start, end, text);
  }

  /** Adds a declaration at the top of the script, once. */
  declare(declaration: string): void {
    if (!this.tree.text.includes(declaration)) this.declarations.add(declaration);
  }

  toString(): string {
    const { edits, tree, declarations } = this;
    if (declarations.size > 0) edits.prependRight(tree.start, `${[...declarations].join('\n')}\n`);
    declarations.clear();
    return edits.toString();
  }
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Makes each round of edits on what the one before gave. A text that does not parse is left as it is. */
export function rewrite(text: string, dialect: Dialect, rounds: readonly ((program: Rewriter) => void)[]): string {
  let tree: Tree | undefined;
  for (const round of rounds) {
    try {
      if (tree?.text !== text) tree = parse(text, dialect);
    } catch (error) {
      if (error instanceof ParseError) return text;
      throw error;
    }
    const rewriter = new Rewriter(tree, dialect);
    round(rewriter);
    text = rewriter.toString();
  }
  return text;
}
