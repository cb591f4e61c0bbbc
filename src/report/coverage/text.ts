import { stepWording, type Wording } from '../spec-source/wording.ts';
import { algorithmTitle, citationOf, quotation, stepText } from '../trace/phrases.ts';
import { type Palette, paletteFor } from '../trace/terminal.ts';
import { isComplete, subjectText, summaryLines, type Verdict, verdictOf } from './phrases.ts';
import type { AlgorithmCoverage, CoverageReport, StepCoverage } from './report.ts';

const SCORE_WIDTH = 7;
const VERDICT_WIDTH = 13;
const MARGIN = ' '.repeat(SCORE_WIDTH + 4);
const MAX_BARE_WIDTH = 60;
const HINT =
  'spec-eval explain OPERATION STEP shows a step in its place, and for a class step a program that reaches it.';

interface Gap {
  readonly verdict: Verdict;
  numbers: string;
  readonly remark: string;
  readonly quotes: readonly string[];
  readonly isBare: boolean;
}

/** For a step without a note, that of the nearest step around it says what the programs lack. */
function contextOf({ steps }: AlgorithmCoverage, { doc, step }: StepCoverage): string {
  const around = steps.findLast((each) => each.doc === doc && each.note !== '' && step.startsWith(`${each.step}.`));
  return around?.status === 'reached' ? `(under ${stepText(around)}. ${around.note})` : '';
}

/** Steps with nothing of their own to say share a line. */
function gapsOf(algorithm: AlgorithmCoverage, paint: Palette, wording: Wording): Gap[] {
  const gaps: Gap[] = [];
  for (const step of algorithm.steps) {
    const verdict = verdictOf(step);
    if (verdict === 'reached' || (verdict === 'missed' && algorithm.total.reached === 0)) continue;
    const quoted = stepWording(wording, { ...algorithm, ...step });
    const quotes = quoted.map((each) => quotation(each, quoted.length > 1, paint));
    const own = step.reason ?? step.note;
    const isBare = own === '' && quotes.length === 0;
    const gap = {
      verdict,
      numbers: `${stepText(step)}.`,
      remark: isBare ? contextOf(algorithm, step) : own,
      quotes,
      isBare,
    };
    const last = gaps.at(-1);
    if (
      last?.verdict === verdict &&
      last.isBare &&
      isBare &&
      last.remark === gap.remark &&
      last.numbers.length < MAX_BARE_WIDTH
    ) {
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
  return [
    subjectText(report),
    '',
    ...algorithms,
    '',
    ...summaryLines(report),
    ...(isComplete(report.total) ? [] : [paint.faint(HINT)]),
    '',
  ].join('\n');
}
