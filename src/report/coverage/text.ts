import { stepWording, type Wording } from '../spec-source/wording.ts';
import { algorithmTitle, citationOf, quotation, stepText } from '../trace/phrases.ts';
import { type Palette, paletteFor } from '../trace/terminal.ts';
import { isComplete, subjectText, summaryLines, type Verdict, verdictOf } from './phrases.ts';
import type { AlgorithmCoverage, CoverageReport } from './report.ts';

const SCORE_WIDTH = 7;
const VERDICT_WIDTH = 13;
const MARGIN = ' '.repeat(SCORE_WIDTH + 4);
const MAX_BARE_WIDTH = 60;

interface Gap {
  readonly verdict: Verdict;
  numbers: string;
  readonly remark: string;
  readonly quotes: readonly string[];
}

/** Steps with nothing to say of them share a line. */
function gapsOf(algorithm: AlgorithmCoverage, paint: Palette, wording: Wording): Gap[] {
  const isBare = ({ remark, quotes }: Gap): boolean => remark === '' && quotes.length === 0;
  const gaps: Gap[] = [];
  for (const step of algorithm.steps) {
    const verdict = verdictOf(step);
    if (verdict === 'reached' || (verdict === 'missed' && algorithm.total.reached === 0)) continue;
    const quoted = stepWording(wording, { ...algorithm, ...step });
    const quotes = quoted.map((each) => quotation(each, quoted.length > 1, paint));
    const gap = { verdict, numbers: `${stepText(step)}.`, remark: step.reason ?? step.note, quotes };
    const last = gaps.at(-1);
    if (last?.verdict === verdict && isBare(last) && isBare(gap) && last.numbers.length < MAX_BARE_WIDTH) {
      last.numbers += ` ${gap.numbers}`;
    } else gaps.push(gap);
  }
  return gaps;
}

function gapLines({ verdict, numbers, remark, quotes }: Gap, paint: Palette): string[] {
  const color = verdict === 'missed' ? paint.error : verdict === 'never true' ? paint.warning : paint.faint;
  const [first = '', ...rest] = remark === '' ? quotes : [remark, ...quotes];
  const hanging = MARGIN + ' '.repeat(VERDICT_WIDTH + numbers.length + 1);
  const line = `${MARGIN}${color(verdict.padEnd(VERDICT_WIDTH))}${numbers} ${first}`.trimEnd();
  return [line, ...rest.map((quote) => hanging + quote)];
}

function algorithmLines(algorithm: AlgorithmCoverage, paint: Palette, wording: Wording): string[] {
  const { total } = algorithm;
  const color = isComplete(total) ? paint.value : total.reached === 0 ? paint.error : paint.warning;
  const score = color(`${total.reached}/${total.reached + total.missed}`.padStart(SCORE_WIDTH));
  const heading = `${score}  ${paint.operation(algorithmTitle(algorithm))}  ${paint.faint(citationOf(algorithm))}`;
  const never = total.reached === 0 ? [`${MARGIN}${paint.error('missed'.padEnd(VERDICT_WIDTH))}every step`] : [];
  return [heading, ...never, ...gapsOf(algorithm, paint, wording).flatMap((gap) => gapLines(gap, paint))];
}

export function coverageText(report: CoverageReport, color: boolean, wording: Wording): string {
  const paint = paletteFor(color);
  const algorithms = report.algorithms.flatMap((algorithm) => algorithmLines(algorithm, paint, wording));
  return [subjectText(report), '', ...algorithms, '', ...summaryLines(report), ''].join('\n');
}
