/** The text of `--trace decorators`: a line for each thing that a decorator does, so that the order can be read off. */
import { STANDARD_SEMANTICS } from '../../spec/semantics.ts';
import type { DecoratorEvent, TraceEvent } from '../../trace/index.ts';
import { ERRATA_PAGE, nonStandardText, placeText, stepText } from './phrases.ts';
import { projectLines } from './project-line.ts';
import { escapeControls, type Palette } from './terminal.ts';

const VERBS: Record<DecoratorEvent['phase'], string> = {
  evaluation: 'evaluate',
  application: 'apply',
  initializer: 'initializer',
  'extra-initializer': 'extra initializer',
  finisher: 'finisher',
};

/** Pads a column. A long entry pushes the rest of its line along. */
const column = (text: string, width: number): string => `${escapeControls(text)}  `.padEnd(width);

/** What the decorator does, and to what. */
function action({ phase, source, element, receiver }: DecoratorEvent, paint: Palette): string {
  return [
    paint.decorator(column(VERBS[phase], 19)),
    column(source, 24),
    column(element, 22),
    paint.value(column(receiver === undefined ? '' : `this: ${receiver}`, 22)),
  ].join('');
}

/** A decorator's line among the steps of a full trace. */
export function decoratorSummary(event: DecoratorEvent, paint: Palette): string {
  return action(event, paint) + paint.place(placeText(event.loc));
}

function citation(event: DecoratorEvent): string {
  const { op, errata } = event;
  const correction = ` [${errata.length > 1 ? 'errata' : 'erratum'} ${errata.join(', ')}]`;
  return `${op} ${stepText(event)}${errata.length > 0 ? correction : ''}${nonStandardText(event.nonStandard)}`;
}

const PLACE_WIDTH = 8;
const INDENT = ' '.repeat(PLACE_WIDTH + 2);

function headingFor(dialect: string | undefined): string {
  return dialect === undefined || dialect === STANDARD_SEMANTICS.decorators
    ? `Steps are those of the decorators draft, as corrected by the errata in ${ERRATA_PAGE}.`
    : `These are ${dialect} decorators, which are not the standard ones. docs/dialects.md describes their steps.`;
}

export class DecoratorOutline {
  /** The file of the last decorator. It is named once, above the lines that are in it. */
  private file: string | undefined = undefined;
  private dialect: string | undefined = undefined;
  private thrown: string | undefined = undefined;

  /** `formatOther` gives the text of output and of uncaught exceptions. */
  constructor(
    private readonly paint: Palette,
    private readonly formatOther: (event: TraceEvent) => string,
  ) {}

  format(event: TraceEvent): string {
    const { paint } = this;
    switch (event.event) {
      case 'start':
        this.dialect = event.semantics.decorators;
        return projectLines(event, paint);
      case 'decorator': {
        const { file, line, column: offset } = event.loc;
        const heading = this.file === undefined ? `${paint.faint(headingFor(this.dialect))}\n` : '';
        const fileName = this.file === file ? '' : `${paint.place(escapeControls(file))}\n`;
        const place = paint.place(column(`${line}:${offset}`, PLACE_WIDTH));
        this.file = file;
        this.thrown = undefined;
        return `${heading}${fileName}${place}${action(event, paint)}${paint.faint(citation(event))}\n`;
      }
      case 'exit':
        if (event.completion !== 'throw' || event.value === this.thrown) return '';
        this.thrown = event.value;
        return `${INDENT}${paint.error(`✗ ${escapeControls(event.value)}`)}\n`;
      case 'output':
        return `${INDENT}${this.formatOther(event).slice(0, -1).replaceAll('\n', `\n${INDENT}`)}\n`;
      case 'uncaught':
        return this.formatOther(event);
      default:
        return '';
    }
  }
}
