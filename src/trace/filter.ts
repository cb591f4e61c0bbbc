/** Which algorithms a trace shows. */

import type { Algorithm } from './catalogue.ts';

export interface TraceFilter {
  /** Groups and operations. */
  readonly names: readonly string[];
  /** Only what begins on these lines, of that file if one is given. */
  readonly lines?: { readonly first: number; readonly last: number; readonly file?: string };
}

/** Look-ups and plumbing, whose results the steps that call them show anyway. */
const PLUMBING = ['PrivateElementFind', 'ResolvePrivateIdentifier', 'NewPrivateEnvironment', 'MakeClassConstructor'];

const CALLS = [
  'EvaluateCall',
  'EvaluateNew',
  'Call',
  'Construct',
  '[[Call]]',
  '[[Construct]]',
  'OrdinaryCallBindThis',
  'FunctionDeclarationInstantiation',
];

/** Productions that only pass on a value which the trace shows. */
const isGoBetween = ({ op, doc, production }: Algorithm): boolean =>
  op === 'EvaluateBody' ||
  (op === 'Evaluation' && doc === 'ecma262' && /^Class(ElementName|Declaration)/.test(production ?? ''));

const isClassAlgorithm = (algorithm: Algorithm): boolean =>
  (algorithm.doc === 'dialect' || /^src\/(evaluator\/(classes|decorators)|spec\/classes)\//.test(algorithm.file)) &&
  !PLUMBING.includes(algorithm.op) &&
  !isGoBetween(algorithm);

const isConstruction = ({ op, clause, production }: Algorithm): boolean =>
  clause.startsWith('sec-ecmascript-function-objects-construct') ||
  op === 'GetSuperConstructor' ||
  (op === 'Evaluation' && production?.startsWith('SuperCall') === true);

const isPrivate = ({ op, production }: Algorithm): boolean =>
  (/Private/.test(op) && !/^(Is|Make)PrivateReference$/.test(op) && !PLUMBING.includes(op)) ||
  (op === 'Evaluation' && /^RelationalExpression : PrivateIdentifier/.test(production ?? ''));

export const TRACE_GROUPS: ReadonlyMap<string, (algorithm: Algorithm) => boolean> = new Map([
  ['classes', (algorithm) => isClassAlgorithm(algorithm) || isConstruction(algorithm) || isPrivate(algorithm)],
  ['decorators', ({ doc }) => doc !== 'ecma262'],
  ['private', isPrivate],
  ['fields', ({ op }) => /Field|^InitializeInstanceElements$/.test(op)],
  ['calls', ({ op }) => CALLS.includes(op)],
  ['all', (_algorithm: Algorithm): boolean => true],
]);

export const DEFAULT_TRACE_GROUP = 'classes';

/** Whether the trace has `decorator` events. */
export function followsDecorators({ names }: TraceFilter): boolean {
  return names.some((name) => name === 'classes' || name === 'decorators' || name === 'all');
}

export function isSelected(algorithm: Algorithm, { names }: TraceFilter): boolean {
  return names.some((name) => TRACE_GROUPS.get(name)?.(algorithm) ?? name === algorithm.op);
}
