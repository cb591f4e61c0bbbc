/** Program text on one short line. It runs at any depth of the stack, so it uses no regular expression. */

import type { SourceSpan } from './source.ts';

export const MAX_TEXT = 60;

export function cut(text: string, limit = MAX_TEXT): string {
  if (text.length <= limit) return text;
  const splitsPair = (text.codePointAt(limit - 1) as number) > 0xffff;
  return `${text.slice(0, splitsPair ? limit - 1 : limit)}…`;
}

const shortTexts = new WeakMap<SourceSpan, string>();

export function shortText(span: SourceSpan): string {
  let text = shortTexts.get(span);
  if (text === undefined) shortTexts.set(span, (text = shorten(span)));
  return text;
}

function shorten({ file, start, end }: SourceSpan): string {
  let text = '';
  for (let offset = start; offset < end && text.length <= MAX_TEXT; offset++) {
    const character = file.text[offset];
    if (character.trim() !== '') text += character;
    else if (!text.endsWith(' ')) text += ' ';
  }
  return cut(text);
}
