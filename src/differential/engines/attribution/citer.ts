/** Turns recorded steps into citations, with places in the user's own text. */

import type * as Bundle from '../../../engine.ts';
import { clauseLink, locationOf, shortText, SourceFile, type SourceSpan } from '../../../trace/index.ts';
import type { CitedStep, Role, ShownPlace } from './attribution.ts';
import { isRecord } from './heap.ts';
import type { Moment, Write } from './history.ts';
import type { Insertions } from './queries.ts';

export function shownPlace(span: SourceSpan): ShownPlace {
  const { file, line, column } = locationOf(span);
  return { file, line, column, lineText: span.file.line(line) };
}

export class Citer {
  private readonly values;

  constructor(
    private readonly engine: typeof Bundle,
    private readonly programName: string,
    private readonly insertions: Insertions | undefined,
  ) {
    this.values = new engine.ValueShower();
  }

  /** Where a span would be without the probes. */
  original(span: SourceSpan): SourceSpan {
    if (this.insertions === undefined || span.file.name !== this.programName) return span;
    const { original, list } = this.insertions;
    const mapped = (position: number): number => {
      for (const [offset, length] of list) {
        if (position <= offset) break;
        position = Math.max(offset, position - length);
      }
      return position;
    };
    return { file: new SourceFile(span.file.name, original), start: mapped(span.start), end: mapped(span.end) };
  }

  cite(role: Role, moment: Moment, write?: Write): CitedStep {
    const [{ op, clause, section, production }, marker] = this.engine.markerAt(moment.marker);
    const { doc, step, through, note, erratum } = marker;
    const span = moment.frame.span && this.original(moment.frame.span);
    const location = span && locationOf(span);
    const place = location && { file: location.file, line: location.line, column: location.column };
    const [link, source] = [clauseLink(doc, clause), span && shortText(span)];
    const value = this.valueText(role, moment, write);
    return { role, op, doc, clause, section, production, step, through, note, erratum, link, place, source, value };
  }

  private valueText(role: Role, { frame: { result } }: Moment, write: Write | undefined): string | undefined {
    const { values } = this;
    if (role === 'threw') return write && values.showThrown(write.value);
    if (role === 'stored' && typeof write?.key === 'string')
      return `${values.show(write.key)} = ${values.show(write.value)}`;
    const isValue = result !== undefined && (!isRecord(result) || result instanceof this.engine.ObjectValue);
    return role === 'ran' && isValue ? values.show(result) : undefined;
  }
}
