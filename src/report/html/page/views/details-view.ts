/** All that is known of the current row, of which the row itself may have room for only a part. */

import { stepWords } from '../../../trace/phrases.ts';
import type { PageStep } from '../../page-data.ts';
import { button, byId, citation, type Content, element, figure, fill, span } from '../dom.ts';
import type { Cursor } from '../model/cursor.ts';
import {
  type Call,
  callersOf,
  type Decoration,
  type Ending,
  type Row,
  type Step,
  type Told,
  variablesAt,
} from '../model/rows.ts';
import { algorithmName, originText } from './row-content.ts';

const MAX_CALLERS = 6;

const DECORATOR_PHRASES: Record<Decoration['phase'], string> = {
  evaluation: 'is evaluated. It will decorate',
  application: 'is called, to decorate',
  initializer: 'returned an initializer, which now runs for',
  'extra-initializer': 'gave addInitializer a function, which now runs for',
  finisher: 'returned a finisher, which now runs for',
};

const paragraph = (className: string, ...contents: Content[]): HTMLElement => element('p', className, ...contents);
const code = (text: string | undefined, className = ''): HTMLElement => element('code', className, text);
const lines = (text: string): HTMLElement =>
  element(
    'pre',
    '',
    ...text
      .trimEnd()
      .split('\n')
      .map((line) => element('div', '', line || ' ')),
  );

function quotations(wording: PageStep['wording'] = []): Content[] {
  return wording.map(({ step, text }) =>
    paragraph('', wording.length > 1 && span('number', `${step}. `), element('q', '', text)),
  );
}

function switchNote(setting: string | undefined): Content {
  return (
    setting !== undefined &&
    paragraph('stopped', 'Non-standard: this follows ', code(setting), ", not the specification's step.")
  );
}

function errataNote(errata: readonly number[]): Content {
  const rows = `${errata.length > 1 ? 'errata' : 'erratum'} ${errata.join(', ')}`;
  return (
    errata.length > 0 &&
    paragraph('faint', `The draft is corrected here: see ${rows} in spec-eval's docs/decorators.md.`)
  );
}

function stepDetails({ step, isSkipped, isUndecided, isSequel, thrown }: Step): Content[] {
  return [
    paragraph(
      '',
      stepWords(step, !isSkipped && !isUndecided),
      isSkipped ? span('faint', ' (not taken)') : step.tests && !isUndecided && !isSequel && span('faint', ' (taken)'),
    ),
    switchNote(step.nonStandard),
    ...quotations(step.wording),
    errataNote(step.erratum === undefined ? [] : [step.erratum]),
    thrown !== undefined && paragraph('bad', `Throws ${thrown}`),
  ];
}

function outcomeDetails({ outcome }: Call): Content {
  if (outcome === undefined) return paragraph('faint', 'Its end is not in this page.');
  const { completion, value } = outcome;
  if (completion === 'throw') return paragraph('bad', `Throws ${value}`);
  if (completion === 'suspended') return paragraph('faint', 'It is suspended before it ends.');
  return (
    value !== 'unused' &&
    paragraph('', completion === 'normal' ? 'Returns ' : `Ends with a ${completion} of `, code(value, 'value'))
  );
}

function endingDetails({ ending, origin }: Ending): Content[] {
  return [
    origin && paragraph('', `Thrown by ${originText(origin)} · `, citation(origin.citation)),
    switchNote(origin?.nonStandard),
    ...quotations(origin?.wording),
    ending.report === undefined ? paragraph('', ending.headline) : lines(ending.report),
  ];
}

function toldDetails({ text, origin, steps, isCut }: Told): Content[] {
  return [
    paragraph('', text),
    origin && paragraph('faint', `${originText(origin)} · `, citation(origin.citation)),
    switchNote(origin?.nonStandard),
    ...quotations(origin?.wording),
    errataNote(origin?.erratum === undefined ? [] : [origin.erratum]),
    steps && paragraph('faint', element('kbd', '', 'Enter'), ' shows or hides its steps.'),
    isCut && paragraph('stopped', 'Its steps are left out of this page. A trace with --lines or --trace all has them.'),
  ];
}

export class DetailsView {
  private readonly pane = byId('details');

  constructor(
    private readonly cursor: Cursor,
    private readonly fileNames: readonly string[],
  ) {}

  update(): void {
    const row = this.cursor.current;
    // The button that was pressed is about to go.
    if (this.pane.contains(document.activeElement)) this.pane.focus({ preventScroll: true });
    const context = this.isInOutline(row) ? [] : [this.variables(row), this.callers(row)];
    fill(this.pane, [this.heading(row), ...this.body(row), ...context]);
    this.pane.scrollTop = 0;
  }

  /** Such a row is about the program, and not about the algorithm that was running. */
  private isInOutline(row: Row): boolean {
    return row.kind === 'told' || (this.cursor.tree.hasOutline && this.cursor.host === undefined);
  }

  private heading(row: Row): HTMLElement {
    const call = this.isInOutline(row) ? undefined : row.kind === 'call' ? row : row.parent;
    const { place } = row;
    const title = call
      ? code(algorithmName(call.algorithm))
      : row.kind === 'ending'
        ? 'How the run ended'
        : this.isInOutline(row)
          ? place?.source
            ? code(place.source)
            : row.kind === 'stdout' || row.kind === 'stderr'
              ? 'Output'
              : 'The run'
          : 'Outside the traced algorithms';
    const file = place && (this.fileNames.length > 1 ? `${this.fileNames[place.file]}, ` : '');
    return element(
      'header',
      '',
      element('h2', '', title, row.kind === 'step' && row.step.number && ` step ${row.step.number}`),
      call && citation(call.algorithm.citation),
      place && span('faint place', `${file}line ${place.line}:${place.column}`),
    );
  }

  private body(row: Row): Content[] {
    switch (row.kind) {
      case 'call':
        return [row.algorithm.production && paragraph('faint', row.algorithm.production), outcomeDetails(row)];
      case 'told':
        return toldDetails(row);
      case 'step':
        return stepDetails(row);
      case 'result':
        return [outcomeDetails(row.parent as Call)];
      case 'decorator':
        return [
          paragraph(
            '',
            code(row.place?.source, 'token-decorator'),
            ` ${DECORATOR_PHRASES[row.phase]} `,
            code(row.element),
            row.receiver && ', with ',
            row.receiver && code('this'),
            row.receiver && ' as ',
            code(row.receiver, 'value'),
            '.',
          ),
          switchNote(row.nonStandard),
          errataNote(row.errata),
        ];
      case 'suspend':
      case 'resume': {
        const { partner } = row;
        const label = row.kind === 'suspend' ? 'Go to where it resumes' : 'Go to where it was suspended';
        const text = `A generator or async function ${row.kind === 'suspend' ? 'leaves' : 'comes back'}, with its open algorithms. `;
        return [paragraph('', text, partner && button('link', () => this.cursor.reveal(partner), label))];
      }
      case 'stdout':
      case 'stderr':
        return [paragraph('', `The program prints, on ${row.kind}:`), lines(row.text)];
      case 'gap':
      case 'omitted':
        return [paragraph('', row.text)];
      case 'ending':
        return endingDetails(row);
    }
  }

  private variables(row: Row): Content {
    const variables = variablesAt(this.cursor.tree.rows, row);
    const subject = (row.kind === 'call' ? row : row.parent)?.subject;
    const fresh = row.kind === 'step' ? row.values.map(([name]) => name) : [];
    // The parse node is marked in the program.
    variables.delete('node');
    const entries = [...(subject === undefined ? [] : [['(method of)', subject]]), ...variables];
    // What this step has named comes first.
    entries.sort(([first], [second]) => Number(fresh.includes(second)) - Number(fresh.includes(first)));
    const items = entries.flatMap(([name, value]) => [
      element('dt', fresh.includes(name) ? 'fresh' : '', name),
      element('dd', 'value', value),
    ]);
    return items.length > 0 && element('dl', '', ...items);
  }

  private callers(row: Row): Content {
    const callers = [...callersOf(row)].slice(row.kind === 'call' ? 0 : 1);
    const links = callers
      .slice(0, MAX_CALLERS)
      .flatMap((call, index) => [
        index > 0 && ' ‹ ',
        button('link', () => this.cursor.reveal(call), algorithmName(call.algorithm)),
      ]);
    const more = callers.length > MAX_CALLERS && ` and ${figure(callers.length - MAX_CALLERS)} more`;
    return callers.length > 0 && paragraph('faint callers', 'Inside ', ...links, more);
  }
}
