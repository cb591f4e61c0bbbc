/**
 * Colours, and keeping a program's text from controlling the terminal. The writers run at any depth of the guest's
 * stack, where compiling a regular expression could abort the process, so they use none.
 */

type Paint = (text: string) => string;

export type Palette = Record<
  'faint' | 'operation' | 'place' | 'decorator' | 'value' | 'warning' | 'error' | 'output' | 'printed',
  Paint
>;

/** Control characters other than tab, line separators, and the marks that reorder text. */
function isControl(code: number): boolean {
  if (code < 0xa0) return code >= 0x7f || (code < 0x20 && code !== 0x09);
  return (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

export function escapeControls(text: string): string {
  let escaped = '';
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (!isControl(code)) continue;
    escaped += `${text.slice(start, index)}\\u${code.toString(16).padStart(4, '0')}`;
    start = index + 1;
  }
  return escaped + text.slice(start);
}

const ESCAPE = '\x1b';

/** `console` colours the values that it prints. */
function escapeAllButColors(text: string): string {
  const [first, ...rest] = text.split(ESCAPE);
  const escaped = rest.map((part) => {
    const end = part.indexOf('m');
    const isColor = part[0] === '[' && end > 0 && [...part.slice(1, end)].every((each) => '0123456789;'.includes(each));
    return isColor ? ESCAPE + escapeControls(part) : escapeControls(ESCAPE + part);
  });
  return escapeControls(first) + (rest.length > 0 ? `${escaped.join('')}${ESCAPE}[0m` : '');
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
