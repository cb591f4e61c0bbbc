/** Changes to a text, and the way back from each place in the result to the place that it came from. */

import type { AnyNode } from '../../../parser/index.ts';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** It is shown each node of the result that starts where its text does, innermost first. */
export type Mark = (node: AnyNode) => void;

interface Edit extends Range {
  text: string;
  /** What errors and traces show for the text. If it is empty, the default trace leaves the text out. */
  readonly origin: Range;
  readonly mark?: Mark;
}

/** A run of the result that is a copy of its origin, or stands for it as a whole. */
interface Segment {
  readonly offset: number;
  readonly origin: Range;
  readonly isCopy: boolean;
}

export interface Edited {
  readonly text: string;
  rangeOf(range: Range): Range;
  /** Moves the nodes of the result's tree to their origins, and applies the marks. */
  restore(root: AnyNode): void;
}

export class Edits {
  private readonly edits: Edit[] = [];

  constructor(private readonly source: string) {}

  replace({ start, end }: Range, text: string, origin: Range = { start, end }): void {
    this.edits.push({ start, end, text, origin });
  }

  remove(range: Range): void {
    this.replace(range, '');
  }

  /** Texts at one place stand in the order of the calls, and before whatever replaces the text there. */
  insert(at: number, text: string, origin: Range = { start: at, end: at }, mark?: Mark): void {
    this.edits.push({ start: at, end: at, text, origin, mark });
  }

  /** Like `insert`, but the text comes later, through the function that it returns. */
  reserve(at: number): (text: string) => void {
    this.insert(at, '');
    const edit = this.edits[this.edits.length - 1];
    return (text) => void (edit.text += text);
  }

  apply(): Edited {
    const segments: Segment[] = [];
    const marks = new Map<number, Mark[]>();
    let [text, copied] = ['', 0];
    const add = (part: string, origin: Range, isCopy: boolean): void => {
      if (part !== '') segments.push({ offset: text.length, origin, isCopy });
      text += part;
    };
    const copyUpTo = (end: number): void => {
      if (end > copied) add(this.source.slice(copied, end), { start: copied, end }, true);
    };
    for (const edit of this.edits.sort((first, second) => first.start - second.start || first.end - second.end)) {
      copyUpTo(edit.start);
      if (edit.mark) marks.set(text.length, [...(marks.get(text.length) ?? []), edit.mark]);
      add(edit.text, edit.origin, false);
      copied = Math.max(copied, edit.end);
    }
    copyUpTo(this.source.length);

    const originOf = (offset: number, side: keyof Range): number => {
      const segment = segmentAt(segments, side === 'end' ? offset - 1 : offset);
      if (segment === undefined) return 0;
      return segment.isCopy ? segment.origin.start + offset - segment.offset : segment.origin[side];
    };
    const rangeOf = (range: Range): Range => {
      const start = originOf(range.start, 'start');
      return { start, end: range.end > range.start ? Math.max(start, originOf(range.end, 'end')) : start };
    };
    return { text, rangeOf, restore: (root) => restore(root, rangeOf, marks, this.source.length) };
  }
}

function segmentAt(segments: readonly Segment[], offset: number): Segment | undefined {
  let [low, high] = [0, segments.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (segments[middle].offset <= offset) low = middle;
    else high = middle - 1;
  }
  return segments[low];
}

function restore(root: AnyNode, rangeOf: Edited['rangeOf'], marks: ReadonlyMap<number, Mark[]>, length: number): void {
  // One node may stand in two places, as in `import { a }`.
  const seen = new Set<AnyNode>();
  const move = (node: AnyNode): void => {
    if (typeof node?.type !== 'string' || seen.has(node)) return;
    seen.add(node);
    for (const part of Object.values(node).flat()) move(part);
    const ownMarks = marks.get(node.start) ?? [];
    if (node.type === 'MethodDefinition') node.textStart = rangeOf({ start: node.textStart, end: node.end }).start;
    Object.assign(node, rangeOf(node));
    for (const mark of ownMarks) mark(node);
  };
  move(root);
  // The function that a CommonJS file is parsed as, and its body, are the whole file too.
  for (const whole of root.type === 'FunctionExpression' ? [root, root.body] : [root]) {
    Object.assign(whole, { start: 0, end: length });
  }
}
