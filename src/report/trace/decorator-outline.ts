/** The text of `--trace decorators`: a line for each thing that a decorator does, so that the order can be read off. */
import type { DecoratorEvent, TraceEvent } from '../../trace/index.ts';
import { ERRATA_PAGE, placeText, stepText } from './phrases.ts';
import { escapeControls, type Palette } from './terminal.ts';

const VERBS: Record<DecoratorEvent['phase'], string> = {
  evaluation: 'evaluate',
  application: 'apply',
  initializer: 'initializer',
  'extra-initializer': 'extra initializer',
};

/** Pads a column. A long entry pushes the rest of its line along. */
const column = (text: string, width: number): string => `${escapeControls(text)}  `.padEnd(width);

/** What the decorator does, and to what. */
export function decoratorSummary({ phase, source, element, receiver, loc }: DecoratorEvent, paint: Palette): string {
  return [
    paint.decorator(column(VERBS[phase], 19)),
    column(source, 24),
    column(element, 22),
    paint.value(column(receiver === undefined ? '' : `this: ${receiver}`, 22)),
    paint.place(placeText(loc)),
  ].join('');
}

function citation(event: DecoratorEvent): string {
  const { op, errata } = event;
  const correction = ` [corrected: ${errata.length > 1 ? 'errata' : 'erratum'} ${errata.join(', ')}]`;
  return `${op} ${stepText(event)}${errata.length > 0 ? correction : ''}`;
}

const HEADING = `Steps are those of the decorators draft. Its errata are listed in ${ERRATA_PAGE}.`;

export class DecoratorOutline {
  private hasHeading = false;
  private thrown: string | undefined = undefined;

  /** `formatOther` gives the text of output and of uncaught exceptions. */
  constructor(
    private readonly paint: Palette,
    private readonly formatOther: (event: TraceEvent) => string,
  ) {}

  format(event: TraceEvent): string {
    const { paint } = this;
    switch (event.event) {
      case 'decorator': {
        const heading = this.hasHeading ? '' : `${paint.faint(HEADING)}\n`;
        const gap = ' '.repeat(Math.max(2, 8 - `${event.loc.line}${event.loc.column}`.length));
        this.hasHeading = true;
        this.thrown = undefined;
        return `${heading}${decoratorSummary(event, paint)}${gap}${paint.faint(citation(event))}\n`;
      }
      case 'exit':
        if (event.completion !== 'throw' || event.value === this.thrown) return '';
        this.thrown = event.value;
        return `    ${paint.error(`✗ ${escapeControls(event.value)}`)}\n`;
      case 'output':
        return `    ${this.formatOther(event).slice(0, -1).replaceAll('\n', '\n    ')}\n`;
      case 'uncaught':
        return this.formatOther(event);
      default:
        return '';
    }
  }
}
