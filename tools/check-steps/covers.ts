/** The runtime algorithms of the language itself are traced, so `@covers` is not for them. */
import type { SpecClause } from '../../src/report/spec-source/read-spec.ts';

/** Clauses 6 to 16, less the two on source text and tokens, which have nothing that runs. */
const LANGUAGE_CLAUSES = new Set([
  'sec-ecmascript-data-types-and-values',
  'sec-abstract-operations',
  'sec-syntax-directed-operations',
  'sec-executable-code-and-execution-contexts',
  'sec-ordinary-and-exotic-objects-behaviours',
  'sec-ecmascript-language-expressions',
  'sec-ecmascript-language-statements-and-declarations',
  'sec-ecmascript-language-functions-and-classes',
  'sec-ecmascript-language-scripts-and-modules',
]);

const ARITHMETIC_CLAUSES = new Set([
  'sec-numeric-types',
  'sec-runtime-semantics-stringnumericvalue',
  'sec-roundmvresult',
]);

export function mustBeTraced({ id, ancestors, heading }: SpecClause): boolean {
  const ids = [...ancestors, id];
  return (
    LANGUAGE_CLAUSES.has(ids[0]) &&
    !heading.startsWith('Static Semantics') &&
    !ids.some((each) => ARITHMETIC_CLAUSES.has(each))
  );
}
