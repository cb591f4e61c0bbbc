/** Hierarchical delta debugging. It cuts many parts at once, so the runs grow with the logarithm of a program's size. */

import type { AnyNode } from '../../parser/index.ts';
import { childrenOf, itemsOf, levelsOf } from './tree.ts';

/** Replaces a span with some text, or with none. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text?: string;
}

/** The edits are in order and do not overlap. */
function edited(source: string, edits: readonly Edit[]): string {
  let [result, position] = ['', 0];
  for (const { start, end, text = '' } of edits) {
    result += source.slice(position, start) + text;
    position = end;
  }
  return result + source.slice(position);
}

/** With its comma, and with its line if it has that to itself. */
function removal({ start, end }: AnyNode, source: string): Edit {
  const lineStart = source.lastIndexOf('\n', start) + 1;
  const isFirst = source.slice(lineStart, start).trim() === '';
  const rest = isFirst ? /,?[ \t]*(\r?\n)?/y : /,? */y;
  rest.lastIndex = end;
  const [after] = rest.exec(source) as RegExpExecArray;
  return { start: after.endsWith('\n') ? lineStart : start, end: end + after.length };
}

const isStatement = ({ type }: AnyNode): boolean => /(Statement|Declaration)$/.test(type);
const isExpression = ({ type }: AnyNode): boolean => /Expression$|^(Identifier|Literal|TemplateLiteral)$/.test(type);

/** Simpler things that might stand in a node's place. */
function replacementsOf(node: AnyNode, source: string): string[] {
  const textOf = ({ start, end }: AnyNode): string => source.slice(start, end);
  const inside = levelsOf(node).slice(1, 7).flat();
  if (isStatement(node)) {
    const bodies = inside.filter(({ type }) => type === 'BlockStatement' || type === 'StaticBlock');
    const classes = inside.filter(({ type }) => type === 'ClassExpression');
    const parts = childrenOf(node);
    return [
      ...bodies.map((body) => itemsOf(body).map(textOf).join('\n')),
      ...classes.map((each) => textOf(each).replace(/^class (?=\{|extends\b)/, 'class C ')),
      ...parts.filter(isStatement).map(textOf),
      ...parts.filter(isExpression).map((part) => `${textOf(part)};`),
    ];
  }
  if (node.type === 'PropertyDefinition' || node.type === 'MethodDefinition') {
    const text = textOf(node);
    const plain = [text.replace(/^static /, ''), text.replace(/^(static )?(async \*?|\*)/, '$1')];
    const keyEnd = (node.computed ? source.indexOf(']', node.key.end) + 1 : node.key.end) - node.start;
    const keyStart = (node.computed ? source.lastIndexOf('[', node.key.start) : node.key.start) - node.start;
    const bare = node.type === 'PropertyDefinition' ? [`${text.slice(0, keyEnd)};`] : [];
    return [...bare, ...plain, `${text.slice(0, keyStart)}k${text.slice(keyEnd)}`];
  }
  if (!isExpression(node) || node.type === 'Literal' || node.type === 'Identifier') return [];
  return ['0', ...childrenOf(node).filter(isExpression).map(textOf)];
}

class Minimizer {
  private readonly rejected = new Set<string>();
  private readonly mustParse: boolean;

  constructor(
    public text: string,
    private readonly parse: (text: string) => AnyNode | undefined,
    private readonly stillFails: (text: string) => Promise<boolean>,
  ) {
    this.mustParse = parse(text) !== undefined;
  }

  /** Level by level, from the top. */
  async cutLists(): Promise<void> {
    for (let depth = 0, levels = this.levels(); depth < levels.length; depth++) {
      const { text } = this;
      await this.cut(levels[depth].flatMap(itemsOf).map((item) => removal(item, text)));
      if (this.text !== text) levels = this.levels();
    }
  }

  async cutMatches(pattern: RegExp): Promise<void> {
    await this.cut(
      [...this.text.matchAll(pattern)].map(({ index, 0: all }) => ({ start: index, end: index + all.length })),
    );
  }

  async simplifyNodes(): Promise<void> {
    for (let index = 0, nodes = this.levels().flat(); index < nodes.length;) {
      if (await this.simplify(nodes[index])) nodes = this.levels().flat();
      else index++;
    }
  }

  private async simplify(node: AnyNode): Promise<boolean> {
    const { start, end } = node;
    for (const text of replacementsOf(node, this.text)) {
      if (await this.attempt(edited(this.text, [{ start, end, text }]))) return true;
    }
    return false;
  }

  /** Tries all, then halves, then quarters. It works from the end, so that uses go before their declarations. */
  private async cut(edits: readonly Edit[]): Promise<void> {
    const source = this.text;
    const sorted = edits.toSorted((first, second) => first.start - second.start);
    const all = sorted.filter((edit, index) => index === 0 || edit.start >= sorted[index - 1].end);
    let kept = all;
    for (let size = kept.length; size > 0; size = size === 1 ? 0 : Math.ceil(Math.min(size, kept.length) / 2)) {
      for (let end = kept.length; end > 0; end -= size) {
        const fewer = [...kept.slice(0, Math.max(0, end - size)), ...kept.slice(end)];
        const staying = new Set(fewer);
        if (
          await this.attempt(
            edited(
              source,
              all.filter((edit) => !staying.has(edit)),
            ),
          )
        )
          kept = fewer;
      }
    }
  }

  private async attempt(candidate: string): Promise<boolean> {
    if (candidate.length >= this.text.length || this.rejected.has(candidate)) return false;
    const fails = (!this.mustParse || this.parse(candidate) !== undefined) && (await this.stillFails(candidate));
    if (fails) this.text = candidate;
    else this.rejected.add(candidate);
    return fails;
  }

  private levels(): AnyNode[][] {
    const tree = this.parse(this.text);
    return tree === undefined ? [] : levelsOf(tree);
  }
}

/** The smallest text that it can reach for which `stillFails` holds. One that does not parse is cut by blocks and lines. */
export async function minimize(
  text: string,
  parse: (text: string) => AnyNode | undefined,
  stillFails: (text: string) => Promise<boolean>,
): Promise<string> {
  const minimizer = new Minimizer(text, parse, stillFails);
  for (let before; before !== minimizer.text;) {
    before = minimizer.text;
    if (parse(before) === undefined) {
      // A line at the margin, with the indented lines and the closing bracket that follow it.
      await minimizer.cutMatches(/^.*\n(?:[ \t})\]].*\n)*/gm);
      await minimizer.cutMatches(/^([ \t]+)\S.*\n(?:\1[ \t})\]].*\n)*/gm);
      await minimizer.cutMatches(/.*\n|.+/g);
    }
    await minimizer.cutLists();
    // What looks like a comment may lie in a string, so these cuts are tested as any other is.
    await minimizer.cutMatches(/^\s*\n|^[ \t]*\/\/.*\n?|[ \t]+\/\/.*|\/\*[^]*?\*\/\n?/gm);
    if (before === minimizer.text) await minimizer.simplifyNodes();
  }
  return minimizer.text;
}
