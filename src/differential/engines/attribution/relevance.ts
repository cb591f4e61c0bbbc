/** Which algorithms are worth citing. Most of a trace is the plumbing of references, calls and environments. */

import { loadCatalogue } from '../../../report/trace/load-catalogue.ts';
import { type Algorithm, type EnterEvent, isSelected } from '../../../trace/index.ts';

export interface Relevance {
  /** Undefined for plumbing. */
  readonly kind: 'class' | 'operation' | 'expression' | undefined;
  readonly algorithm: Algorithm;
}

const OPERATIONS =
  /^(ApplyStringOrNumeric|IsLooselyEqual|IsLessThan|InstanceofOperator|OrdinaryToPrimitive|OrdinarySetWith|GetIterator$|Iterator(Close|Step)|AsyncIteratorClose|CopyDataProperties|EnumerateObjectProperties|PerformEval|NewPromise\w+Job|Await$|Array(SetLength|SpeciesCreate))/;

function kindOf(algorithm: Algorithm): Relevance['kind'] {
  const { op, file, clause, production = '' } = algorithm;
  // These only hand a class to ClassDefinitionEvaluation.
  if (/^Class(Declaration|Expression)/.test(production)) return undefined;
  if (isSelected(algorithm, { names: ['classes'] })) return 'class';
  if (file.startsWith('src/builtins/') || clause.startsWith('sec-proxy-object') || OPERATIONS.test(op))
    return 'operation';
  return op === 'Evaluation' && /^\w*(Expression|Literal) /.test(production) ? 'expression' : undefined;
}

function keyOf({ op, doc, clause, production }: Algorithm | EnterEvent): string {
  return `${op} ${doc} ${clause} ${production}`;
}

let table: ReadonlyMap<string, Relevance> | undefined;

export function relevanceOf(event: EnterEvent): Relevance {
  table ??= new Map(
    loadCatalogue().algorithms.map((algorithm) => [keyOf(algorithm), { kind: kindOf(algorithm), algorithm }]),
  );
  return table.get(keyOf(event)) as Relevance;
}

/** Whether a switch changes that step. */
export function isSwitched({ markers }: Algorithm, step: string, switches: readonly string[]): boolean {
  return markers.some(
    (marker) => marker.step === step && marker.variants?.some(({ setting }) => switches.includes(setting)),
  );
}
