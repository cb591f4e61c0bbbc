import type { Algorithm, StepMarker } from '../../trace/index.ts';
import { whyUnreachable } from '../coverage/unreachable.ts';
import { DOCUMENT_TITLES, stepWording, type Wording, wordingKey } from '../spec-source/wording.ts';
import { algorithmTitle, citationOf, ERRATA_PAGE, quotation, stepText, stepWords } from '../trace/phrases.ts';
import { escapeControls, type Palette, paletteFor } from '../trace/terminal.ts';
import type { Explanation, Subject } from './explanation.ts';
import { ExplainError } from './find.ts';
import { programFor } from './programs/index.ts';

/** When one step of a longer algorithm is asked for, the steps that are far from it are left out. */
const MAX_UNFOLDED_STEPS = 30;

const NO_PROGRAMS = 'Only the traced class, field, private-name and decorator algorithms come with programs.';

function shellWord(text: string): string {
  return /^[\w.%-][\w.%#-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

const commandFor = (query: string, step?: string): string =>
  `spec-eval explain ${shellWord(query)} ${step ?? ''}`.trim();
const topStepOf = (marker: StepMarker): string => stepText(marker).split('.')[0];

class ExplanationFormatter {
  constructor(
    private readonly paint: Palette,
    private readonly wording: Wording | undefined,
  ) {}

  list({ subjects, step }: Explanation): string[] {
    const lines = subjects.map(({ entry, query, algorithm }) => {
      const remark = `# ${citationOf(entry)}${algorithm ? '' : ', not step by step'}`;
      return `  ${commandFor(query, step)}  ${this.paint.faint(remark)}`;
    });
    return [`That fits ${subjects.length} algorithms. Choose one:`, ...lines];
  }

  subject(subject: Subject, step: string | undefined): string[] {
    const { paint } = this;
    const { entry, algorithm } = subject;
    const heading = [
      `${paint.operation(algorithmTitle(entry))}  ${paint.faint(citationOf(entry))}`,
      `  Link    ${entry.link}${entry.link.includes('#') ? '' : `, clause ${entry.clause}`}`,
      `  Source  ${subject.places.map(paint.place).join(', ')}`,
      '',
    ];
    if (algorithm === undefined) return [...heading, ...this.covered(subject, step)];
    if (algorithm.markers.length === 0) return [...heading, 'It is defined in prose, and has no numbered steps.'];
    const shared =
      algorithm === entry ? [] : [`It has the steps of ${algorithmTitle(algorithm)}, and is traced as that.`, ''];
    return [...heading, ...shared, ...this.steps(subject, algorithm), ...this.example(subject, algorithm, step)];
  }

  /** Says how to get the wording, if some is lacking. */
  footer({ subjects }: Explanation): string[] {
    const unworded = subjects.filter(
      ({ entry, algorithm }) => algorithm?.markers.length !== 0 && !this.wording?.[wordingKey(entry)],
    );
    const titles = new Set(unworded.flatMap(({ entry: { doc } }) => (doc === 'dialect' ? [] : DOCUMENT_TITLES[doc])));
    if (titles.size === 0) return [];
    return [
      this.paint.faint(`--spec PATH adds the wording of the steps, from your copy of ${[...titles].join(' and of ')}.`),
    ];
  }

  private covered({ entry }: Subject, step: string | undefined): string[] {
    const quoted = this.wording?.[wordingKey(entry)] ?? [];
    const lines = quoted.flatMap((each) => [
      ...(each.productions ?? []).map((production) => `  ${escapeControls(production)}`),
      `${each.step === step ? '▶' : ' '}   ${quotation(each, true, this.paint)}`,
    ]);
    return [
      `The source does the work of ${entry.production ? 'this algorithm' : 'this clause'} there without following its steps.`,
      `So it has no notes${step === undefined ? '' : ` on step ${step} or any other`}, and traces and coverage leave it out.`,
      ...(lines.length > 0 ? ['', ...lines] : []),
    ];
  }

  private steps({ entry, marker: chosen }: Subject, { markers }: Algorithm): string[] {
    const isFolded = chosen !== undefined && markers.length > MAX_UNFOLDED_STEPS;
    const shown = isFolded ? markers.filter((marker) => topStepOf(marker) === topStepOf(chosen)) : markers;
    const elision = (isNeeded: boolean): string[] => (isNeeded ? [this.paint.faint('  …')] : []);
    return [
      ...elision(shown[0] !== markers[0]),
      ...shown.flatMap((marker) => this.step(entry, marker, marker === chosen)),
      ...elision(shown.at(-1) !== markers.at(-1)),
    ];
  }

  private step(entry: Subject['entry'], marker: StepMarker, isChosen: boolean): string[] {
    const { paint } = this;
    const { note, code, erratum, variants = [] } = marker;
    const quoted = stepWording(this.wording ?? {}, { ...entry, ...marker });
    const correction = erratum && paint.warning(`[corrected: erratum ${erratum} in ${ERRATA_PAGE}]`);
    const [first = '', ...rest] = [
      [note || (quoted.length === 0 && code), correction].filter(Boolean).join(' '),
      // The note of an If may not say what is tested.
      note && quoted.length === 0 && stepWords(marker) === code && paint.faint(code),
      ...quoted.map((each) => quotation(each, quoted.length > 1, paint)),
      ...variants.map((variant) => paint.faint(`with --semantics ${variant.setting}: ${variant.note}`)),
    ].filter((line) => typeof line === 'string' && line !== '');
    const margin = '  '.repeat(marker.step.split('.').length - 1);
    const number = `${stepText(marker)}.`;
    const start = isChosen ? paint.operation(`▶ ${margin}${number}`) : `  ${margin}${paint.faint(number)}`;
    return [`${start} ${first}`.trimEnd(), ...rest.map((line) => `  ${margin}${' '.repeat(number.length)} ${line}`)];
  }

  private example({ query, marker }: Subject, algorithm: Algorithm, step: string | undefined): string[] {
    const { paint } = this;
    const program = programFor(algorithm, marker);
    const code =
      program === undefined
        ? []
        : [
            '',
            ...program
              .trimEnd()
              .split('\n')
              .map((line) => `    ${line}`),
            '',
          ];
    if (marker === undefined) {
      const hint = `${commandFor(query, 'STEP')} shows a program for that step.`;
      return program === undefined ? [] : ['', 'This program runs it:', ...code, paint.faint(hint)];
    }
    const own = stepText(marker);
    // Which substeps a range has is not known here.
    const what = own === step ? `Step ${step} is` : `Steps ${own} and any substeps are marked as one,`;
    const place = `${what} at ${paint.place(`${algorithm.file}:${marker.line}`)}.`;
    const reason = whyUnreachable(algorithm, marker);
    if (reason !== undefined) return ['', `${place} No program can reach it: ${reason}.`];
    if (program === undefined) {
      return ['', place, paint.faint(NO_PROGRAMS)];
    }
    const trace = `${commandFor(query, step)} --program | spec-eval - --trace ${shellWord(algorithm.op)}`;
    return ['', `${place} This program reaches it:`, ...code, paint.faint(`To trace it: ${trace}`)];
  }
}

export function explanationText(explanation: Explanation, color: boolean, wording: Wording | undefined): string {
  const formatter = new ExplanationFormatter(paletteFor(color), wording);
  const { subjects, step, isList } = explanation;
  const blocks = isList ? [formatter.list(explanation)] : subjects.map((subject) => formatter.subject(subject, step));
  const body = blocks.map((lines) => lines.join('\n')).join('\n\n\n');
  return [body, ...(isList ? [] : formatter.footer(explanation)), ''].join('\n');
}

/** Only the program. Of several algorithms, the first that has one counts. Throws an ExplainError if none has. */
export function programText(explanation: Explanation): string {
  const { subjects, step, isList } = explanation;
  if (isList) throw new ExplainError(explanationText(explanation, false, undefined).replace('T', 't').trimEnd());
  const program = subjects.map(({ algorithm, marker }) => algorithm && programFor(algorithm, marker)).find(Boolean);
  if (program !== undefined) return program;
  const [{ algorithm, marker }] = subjects;
  const reason = algorithm && marker && whyUnreachable(algorithm, marker);
  throw new ExplainError(
    reason ? `no program can reach step ${step}: ${reason}.` : `there is no program. ${NO_PROGRAMS}`,
  );
}
