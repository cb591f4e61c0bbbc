export interface SpecStep {
  /** As the published spec numbers it: `3.a.ii`. */
  number: string;
  text: string;
  /** What other steps call it. */
  id?: string;
}

const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

/** The label of the `position`th step (from 1) at `depth` (from 0): digits, letters, numerals, and around again. */
export function stepLabel(depth: number, position: number): string {
  const style = depth < 6 ? depth % 3 : 2;
  if (style === 0) return String(position);
  if (style === 1) return 'a'.repeat(Math.floor((position - 1) / 26)) + String.fromCharCode(97 + ((position - 1) % 26));
  return 'x'.repeat(Math.floor(position / 10)) + ROMAN_UNITS[position % 10];
}

/** Numbers the lines of an `emu-alg`, whose source writes `1.` for every step and nests by indentation. */
export function numberSteps(algorithm: string): SpecStep[] {
  const steps: SpecStep[] = [];
  const levels: { indent: number; position: number }[] = [];
  for (const line of algorithm.split('\n')) {
    const item = /^(\s*)\d+\. (?:\[(?:id|declared|normative-optional|fence-effects)[^\]]*\] )?(.*)/.exec(line);
    if (!item) {
      if (steps.length > 0 && line.trim() !== '') steps[steps.length - 1].text += ` ${line.trim()}`;
      continue;
    }
    const indent = item[1].length;
    while (levels.length > 0 && levels[levels.length - 1].indent > indent) levels.pop();
    if (levels.at(-1)?.indent !== indent) levels.push({ indent, position: 0 });
    levels[levels.length - 1].position++;
    const number = levels.map(({ position }, depth) => stepLabel(depth, position)).join('.');
    steps.push({ number, text: item[2], id: /^\s*\d+\. \[[^\]]*\bid="([^"]+)"/.exec(line)?.[1] });
  }
  return steps;
}

/** In order: a literal string, an escape, code, a variable, a nonterminal, a constant, and any other literal value. */
const MARKUP =
  /\*("(?:[^"]|"(?=[^*]))*")\*|\\([*_|~`\\])|`(?:[^`\\]|\\.)+`|\b_([A-Za-z0-9]+)_\b|\|(\w+(?:\[[^\]]*\])?\??)\||~([\w+-]+)~|(?<!\*)\*([+-]?[\w∞.]+(?:\*\*\(\d+\))?)\*(?!\*)/g;

/** Drops the marks around variables, nonterminals, constants and literal values, and keeps those around code. */
export function withoutMarkup(text: string): string {
  const unescape = (part: string): string => part.replace(/\\([*_|~`\\])/g, '$1');
  return text.replace(MARKUP, (whole, ...groups) => unescape(groups.slice(0, 6).find(Boolean) ?? whole));
}
