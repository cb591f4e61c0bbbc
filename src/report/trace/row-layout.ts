/** Fits a row's text and citation to the width of a terminal. */

const CITATION_COLUMN = 96;
/** Room for all but the longest citations. */
const CITATION_WIDTH = 54;
const MIN_TEXT_WIDTH = 24;
const MIN_GAP = 2;

export interface RowLayout {
  /** The text, by line. Each line starts at the margin. */
  readonly lines: readonly string[];
  /** The spaces between the last line and the citation. */
  readonly gap: number;
}

function wrap(text: string, room: number): string[] {
  const lines: string[] = [];
  let start = 0;
  while (text.length - start > room) {
    const space = text.lastIndexOf(' ', start + room);
    const end = space > start ? space : text.indexOf(' ', start + room);
    if (end === -1) break;
    lines.push(text.slice(start, end));
    start = end + 1;
  }
  return [...lines, text.slice(start)];
}

/** With an infinite width, as for a file, a row is one line. */
export function layOutRow(margin: number, text: string, citationLength: number, width: number): RowLayout {
  const lines = wrap(text, Math.max(width - margin, MIN_TEXT_WIDTH));
  const column = width >= CITATION_COLUMN + CITATION_WIDTH ? CITATION_COLUMN : width - citationLength;
  const end = margin + lines[lines.length - 1].length;
  if (citationLength === 0 || end + MIN_GAP + citationLength <= width) {
    return { lines, gap: Math.max(MIN_GAP, column - end) };
  }
  return { lines: [...lines, ''], gap: Math.max(0, column - margin) };
}
