import stringWidth from 'string-width';
import type { Excerpt } from '../host/outcome.ts';

/** How much of a long line is shown before and after the place, in code units. */
const BEFORE = 70;
const AFTER = 50;
const WHOLE_LINE = 200;

/** The text with control characters spelled out, so that it cannot drive a terminal. Tabs and line feeds stay. */
export function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function shown(text: string): string {
  return harmless(text).replaceAll('\t', '    ');
}

/** The source line, and under it the marks that point at the place. Each is given with its gutter. */
export function excerptLines({ lineText, line, column, length }: Excerpt): {
  source: string;
  gutter: string;
  marks: string;
} {
  const start = column - 1;
  const isLong = lineText.length > WHOLE_LINE;
  const from = isLong ? Math.max(0, start - BEFORE) : 0;
  const to = isLong ? start + AFTER : lineText.length;
  const before = (from > 0 ? '…' : '') + shown(lineText.slice(from, start));
  const after = shown(lineText.slice(start, to)) + (to < lineText.length ? '…' : '');
  const width = stringWidth(shown(lineText.slice(start, Math.min(to, start + length))));
  return {
    source: `  ${line} | ${before}${after}`.trimEnd(),
    gutter: `  ${' '.repeat(String(line).length)} | ${' '.repeat(stringWidth(before))}`,
    marks: '^'.repeat(Math.max(1, width)),
  };
}
