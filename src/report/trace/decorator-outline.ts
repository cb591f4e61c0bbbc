/** The text of `--trace decorators`: a line for each thing that a decorator does, so that the order can be read off. */
import type { DecoratorEvent, TraceEvent } from '../../trace/index.ts';
import { correctionText, placeText, stepText } from './phrases.ts';
import { escapeControls, type Palette } from './terminal.ts';

const VERBS: Record<DecoratorEvent['phase'], string> = {
  evaluation: 'evaluate',
  application: 'apply',
  initializer: 'initializer',
  'extra-initializer': 'extra initializer',
};

/** Pads a column. A long entry pushes the rest of its line along. */
const column = (text: string, width: number): string => `${escapeControls(text)} `.padEnd(width);

export function decoratorLine(event: DecoratorEvent, paint: Palette): string {
  const { phase, loc, source, element, receiver, op } = event;
  return [
    paint.place(column(placeText(loc), loc.file.length + 8)),
    paint.decorator(column(VERBS[phase], 18)),
    column(source, 20),
    column(element, 22),
    paint.value(column(receiver === undefined ? '' : `this: ${receiver}`, 18)),
    paint.faint(`draft ${op} ${stepText(event)}`),
    '\n',
  ].join('');
}

export class DecoratorOutline {
  private readonly mentioned = new Set<string>();
  private thrown: string | undefined = undefined;

  /** `formatOther` gives the text of output and of uncaught exceptions. */
  constructor(
    private readonly paint: Palette,
    private readonly formatOther: (event: TraceEvent) => string,
  ) {}

  format(event: TraceEvent): string {
    switch (event.event) {
      case 'decorator':
        this.thrown = undefined;
        return decoratorLine(event, this.paint);
      case 'step': {
        const step = `${event.op} ${stepText(event)}`;
        if (event.erratum === undefined || this.mentioned.has(step)) return '';
        this.mentioned.add(step);
        return `${this.paint.faint(`    draft ${step} ${correctionText(event.erratum)} ${event.note}`)}\n`;
      }
      case 'exit':
        if (event.completion !== 'throw' || event.value === this.thrown) return '';
        this.thrown = event.value;
        return `  ${this.paint.error(`✗ ${escapeControls(event.value)}`)}\n`;
      case 'output':
      case 'uncaught':
        return this.formatOther(event);
      default:
        return '';
    }
  }
}
