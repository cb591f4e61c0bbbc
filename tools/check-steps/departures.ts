/** Finds where the code under the tags and markers would make a trace say less, or other, than the specification. */
import type { SpecAlgorithm, SpecClause } from '../../src/report/spec-source/read-spec.ts';
import { algorithmLabel, algorithmsFor } from '../../src/report/spec-source/select.ts';
import { type Annotations, lineOf, type TaggedFunction } from '../annotations/annotations.ts';
import { ts } from '../annotations/syntax.ts';
import type { Tag } from '../annotations/tags.ts';
import { CallChecker } from './calls.ts';
import { mustBeTraced } from './covers.ts';
import type { Documents } from './documents.ts';
import type { Departure } from './exceptions.ts';
import { hiddenByRange, rangeLabel } from './ranges.ts';
import type { SourceIndex } from './source-index.ts';

interface Finding {
  readonly offset: number;
  readonly key: string;
  readonly message: string;
}

export function findDepartures(files: readonly Annotations[], source: SourceIndex, documents: Documents): Departure[] {
  const calls = new CallChecker(source, documents);
  const specTags = source.specTags();
  const clauseOf = ({ doc, clause }: Tag): SpecClause | undefined =>
    doc === 'dialect' ? undefined : documents[doc].get(clause);
  const algorithmsOf = (tag: Tag): SpecAlgorithm[] => {
    const clause = clauseOf(tag);
    return clause ? algorithmsFor(clause, tag.production) : [];
  };

  function* inSteps(func: TaggedFunction, tag: Tag): Generator<Finding> {
    const name = qualifiedName(func);
    const [algorithm, ...others] = algorithmsOf(tag);
    if (algorithm === undefined || others.length > 0) return;
    const markers = func.markers.filter(({ isMetadata }) => !isMetadata);
    for (const marker of markers) {
      const hidden = hiddenByRange(marker, algorithm);
      if (hidden) yield { offset: marker.offset, key: `${name} ${rangeLabel(marker)}`, message: `the range ${hidden}` };
    }
    for (const { marker, step, operation, after } of calls.missingCalls(func, markers, algorithm)) {
      const message = `step ${step} does not call ${operation}${after ? ` after ${after}` : ''}`;
      yield { offset: marker.offset, key: `${name} ${step} ? ${operation}`, message };
    }
  }

  function* inCovers(tag: Tag): Generator<Finding> {
    const clause = clauseOf(tag);
    if (clause === undefined || !mustBeTraced(clause)) return;
    const traced = specTags.filter((each) => each.doc === tag.doc && each.clause === tag.clause).flatMap(algorithmsOf);
    const labels = algorithmsOf(tag)
      .filter((algorithm) => !traced.includes(algorithm))
      .map((algorithm) => algorithmLabel(clause, algorithm) || clause.id);
    if (labels.length === 0) return;
    const key = `@covers ${tag.doc === 'ecma262' ? '' : `${tag.doc}#`}${tag.clause} ${tag.production ?? ''}`.trim();
    yield { offset: tag.offset, key, message: `@covers keeps from the trace: ${labels.join(' | ')}` };
  }

  return files.flatMap(({ file, functions, covers }) => {
    const findings = [
      ...functions.flatMap((func) => func.tags.flatMap((tag) => [...inSteps(func, tag)])),
      ...covers.flatMap((tag) => [...inCovers(tag)]),
    ];
    // A function with several tags can depart from each in the same way.
    const distinct = new Map(findings.map((finding) => [`${finding.offset} ${finding.key}`, finding]));
    return [...distinct.values()].map(({ offset, ...rest }) => ({
      ...rest,
      path: file.fileName,
      line: lineOf(file, offset),
    }));
  });
}

function qualifiedName({ node: { parent }, name }: TaggedFunction): string {
  return ts.isClassLike(parent) && parent.name ? `${parent.name.text}.${name}` : name;
}
