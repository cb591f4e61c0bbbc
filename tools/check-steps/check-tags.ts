/** Holds one file's tags and markers against the documents. */
import type { SpecAlgorithm } from '../../src/report/spec-source/read-spec.ts';
import { algorithmLabel, algorithmsFor } from '../../src/report/spec-source/select.ts';
import { type Annotations, lineOf, type Problem } from '../annotations/annotations.ts';
import type { Marker } from '../annotations/markers.ts';
import type { Report, Tag } from '../annotations/tags.ts';
import { checkDialectSteps } from './dialect-steps.ts';
import { DOCUMENT_FILES, type Documents } from './documents.ts';

/** Here each step has a marker of its own. */
const WITHOUT_RANGES = /^src\/(evaluator\/(classes|decorators)|extensions|spec\/classes)\//;

export interface CheckedTags {
  readonly problems: readonly Problem[];
  readonly implemented: readonly SpecAlgorithm[];
  readonly covered: readonly SpecAlgorithm[];
}

export function checkTags({ file, functions, covers }: Annotations, documents: Documents): CheckedTags {
  const problems: Problem[] = [];
  const report: Report = (offset, message) =>
    void problems.push({ path: file.fileName, line: lineOf(file, offset), message });
  const implemented: SpecAlgorithm[] = [];
  for (const { name, tags, markers } of functions) {
    for (const { step, through, offset } of WITHOUT_RANGES.test(file.fileName) ? markers : []) {
      if (through)
        report(offset, `range at ${step}: in the class and decorator algorithms each step has its own marker`);
    }
    checkDialectSteps(file.fileName, tags, markers, report);
    for (const tag of tags) {
      const algorithms = resolve(tag, documents, report);
      if (algorithms === undefined) continue;
      implemented.push(...algorithms);
      const [own, metadata] = [markers.filter((each) => !each.isMetadata), markers.filter((each) => each.isMetadata)];
      const unmarked = unmarkedSteps(algorithms[0], own, tag.clause, report);
      if (unmarked.length > 0) report(tag.offset, `${name} has no marker for step ${unmarked.join(', ')}`);
      if (metadata.length > 0) checkMetadataSteps(tag, metadata, documents, report);
    }
  }
  return { problems, implemented, covered: covers.flatMap((tag) => resolve(tag, documents, report) ?? []) };
}

/** The algorithms that the tag names: none for a clause in prose, and undefined if it is wrong or a dialect's. */
function resolve(tag: Tag, documents: Documents, report: Report): SpecAlgorithm[] | undefined {
  if (tag.doc === 'dialect') return undefined;
  const clause = documents[tag.doc].get(tag.clause);
  if (clause === undefined) return void report(tag.offset, `${DOCUMENT_FILES[tag.doc]} has no clause ${tag.clause}`);
  const found = algorithmsFor(clause, tag.production);
  const list = (algorithms: SpecAlgorithm[]): string =>
    algorithms.map((algorithm) => `\n    ${algorithmLabel(clause, algorithm) || '(its only algorithm)'}`).join('');
  if (found.length === 0 && tag.production !== undefined) {
    return void report(
      tag.offset,
      `${clause.id} has no algorithm for ${tag.production}; it has:${list(clause.algorithms)}`,
    );
  }
  if (found.length > 1 && (tag.kind === 'spec' || tag.production !== undefined)) {
    return void report(tag.offset, `the tag fits ${found.length} algorithms of ${clause.id}; name one:${list(found)}`);
  }
  return found;
}

/** Reports the markers that fit no step, too. */
function unmarkedSteps(
  algorithm: SpecAlgorithm | undefined,
  markers: readonly Marker[],
  where: string,
  report: Report,
): string[] {
  const steps = algorithm?.steps.map(({ number }) => number) ?? [];
  const unmarked = new Set(steps);
  for (const { step, through, offset } of markers) {
    const [first, last] = [steps.indexOf(step), steps.indexOf(through ?? step)];
    if (first === -1 || last === -1) report(offset, `${where} has no step ${first === -1 ? step : through}`);
    else if (first > last) report(offset, `the range from ${step} to ${through} runs backwards`);
    else {
      const substeps = through ? steps.filter((number) => number.startsWith(`${through}.`)) : [];
      for (const number of [...steps.slice(first, last + 1), ...substeps]) unmarked.delete(number);
    }
  }
  return [...unmarked];
}

function checkMetadataSteps(tag: Tag, markers: readonly Marker[], documents: Documents, report: Report): void {
  if (tag.doc !== 'decorators')
    return report(markers[0].offset, 'only an algorithm of the decorators draft has M steps');
  const algorithms = resolve({ ...tag, doc: 'metadata' }, documents, report);
  if (algorithms) unmarkedSteps(algorithms[0], markers, `${tag.clause} of the metadata draft`, report);
}
