/** Colours, and keeping a program's text from controlling the terminal. */

type Paint = (text: string) => string;

export type Palette = Record<
  'faint' | 'operation' | 'place' | 'decorator' | 'value' | 'warning' | 'error' | 'output' | 'printed',
  Paint
>;

/** Control characters other than tab, line separators, and the marks that reorder text. */
const CONTROL = /(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/* eslint-disable no-control-regex */
const MAYBE_CONTROL = /[\0-\x1f\x7f-\x9f\u2028-\u2069]/;
const COLOR_CODE = /(\x1b\[[\d;]*m)/;
/* eslint-enable no-control-regex */

export function escapeControls(text: string): string {
  if (!MAYBE_CONTROL.test(text)) return text;
  return text.replace(CONTROL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** `console` colours the values that it prints. */
function escapeAllButColors(text: string): string {
  const parts = text.split(COLOR_CODE);
  const escaped = parts.map((part, index) => (index % 2 === 0 ? escapeControls(part) : part)).join('');
  return parts.length > 1 ? `${escaped}\x1b[0m` : escaped;
}

export function paletteFor(color: boolean): Palette {
  const style = (code: string): Paint => (color ? (text) => `\x1b[${code}m${text}\x1b[0m` : (text) => text);
  return {
    faint: style('2'),
    operation: style('1'),
    place: style('36'),
    decorator: style('1;34'),
    value: style('32'),
    warning: style('33'),
    error: style('1;31'),
    output: style('1;35'),
    printed: color ? escapeAllButColors : escapeControls,
  };
}
