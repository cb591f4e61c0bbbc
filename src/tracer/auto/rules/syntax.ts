/** Text that parses as something other than it looks. */

import type {
  BlockStatement,
  CallExpression,
  LabeledStatement,
  Literal,
  MemberExpression,
  TaggedTemplateExpression,
} from 'acorn';
import { type SourceSpan, textOf } from '../../../trace/index.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';

/** The first character after the offset that is no white space, and whether a line ends before it. */
function following({ file: { text } }: SourceSpan, offset: number): { character: string; isOnNewLine: boolean } {
  let end = offset;
  while (end < text.length && text[end].trim() === '') end++;
  return { character: text[end] ?? '', isOnNewLine: text.slice(offset, end).includes('\n') };
}

function tell(narrator: Narrator, frame: Frame, span: SourceSpan | undefined, marker: number, text: string): void {
  if (!narrator.repeats.has(span, text)) narrator.say(frame, { kind: 'syntax', span, marker, text: () => text });
  narrator.repeats.add(span, text);
}

export function tellBareBlock(narrator: Narrator, frame: Frame, node: BlockStatement): void {
  // A list of statements has no node. A function's body, and that of an `if` or a loop, are reached otherwise.
  const isStatement = frame.parent?.op === 'Evaluation' && frame.parent.node === undefined;
  if (isStatement && node.body.length === 0 && '+-[('.includes(following(node, node.end).character || ' '))
    tell(narrator, frame, node, frame.calledAt, 'at the start of a statement, {} is an empty block, not an object');
}

export function syntaxRules(narrator: Narrator): Rules {
  /** A bracket at the start of a line goes on with the expression before it. */
  const continuation: Rule = {
    step(frame) {
      if (frame.marker !== frame.firstMarker) return;
      const node = frame.node as CallExpression | MemberExpression | TaggedTemplateExpression;
      const before =
        node.type === 'CallExpression' ? node.callee : node.type === 'MemberExpression' ? node.object : node.tag;
      let offset = before.end;
      while (following(node, offset).character === ')') offset = node.file.text.indexOf(')', offset) + 1;
      const { character, isOnNewLine } = following(node, offset);
      if (isOnNewLine && '([`'.includes(character))
        tell(
          narrator,
          frame,
          node,
          frame.marker,
          `no semicolon is inserted before the ${character} on the next line, so this is one expression`,
        );
    },
  };

  return {
    CallExpression: continuation,
    MemberExpression: continuation,
    TaggedTemplateExpression: continuation,
    'sec-return-statement-runtime-semantics-evaluation': {
      exit(frame) {
        const span = frame.node ?? frame.position;
        if (span === undefined || textOf(span) !== 'return' || '}'.includes(following(span, span.end).character))
          return;
        tell(narrator, frame, span, frame.marker, 'returns undefined: a line break after return ends the statement');
      },
    },
    Literal: {
      exit(frame) {
        const { value, raw = '' } = frame.node as Literal;
        if (
          typeof value !== 'number' ||
          ![...raw].every((digit) => digit >= '0' && digit <= '9') ||
          BigInt(raw) === BigInt(Number.isFinite(value) ? value : -1)
        )
          return;
        const text = raw.startsWith('0')
          ? `a leading 0 makes it octal, so it is ${value}`
          : `no Number is exactly that, so it is read as ${value}`;
        tell(narrator, frame, frame.node, frame.marker, text);
      },
    },
    LabelledEvaluation: {
      enter(frame) {
        const node = frame.node as LabeledStatement | undefined;
        if (node?.type === 'LabeledStatement' && node.body.type === 'ExpressionStatement')
          tell(
            narrator,
            frame,
            node,
            frame.calledAt,
            `${node.label.name}: is a label in a block, not a property of an object`,
          );
      },
    },
  };
}
