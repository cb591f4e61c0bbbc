/** Which algorithms a trace shows. */

import { type Algorithm, isOfPrivateDesign } from './catalogue.ts';

export interface TraceFilter {
  /** Groups and operations. */
  readonly names: readonly string[];
  /** Only what begins on these lines, of that file if one is given. */
  readonly lines?: { readonly first: number; readonly last: number; readonly file?: string };
  /** Only the code of files whose names match this regular expression. Without it, `auto` leaves out packages. */
  readonly files?: string;
  /** Set if only the rows are wanted, as for the outline of `jobs`. */
  readonly omitsSteps?: boolean;
  /** Set if the rows are to come with the steps behind them, within `STEP_BUDGET`, as for the viewer. */
  readonly boundsSteps?: boolean;
  /** The name of the program, which is the user's own wherever it lies. */
  readonly program?: string;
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
  (op === 'ClassElementEvaluation' && doc === 'ecma262') ||
  (op === 'Evaluation' && doc === 'ecma262' && /^Class(ElementName|Declaration|StaticBlock)/.test(production ?? ''));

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

const isCoercion = ({ op, file }: Algorithm): boolean =>
  (/^src\/spec\/operations\/(integer-)?conversion/.test(file) && op !== 'CanonicalNumericIndexString') ||
  /^(IsLooselyEqual|IsLessThan|ApplyStringOrNumericBinaryOperator)$/.test(op);

const isAboutJobs = ({ op, file }: Algorithm): boolean =>
  (file.startsWith('src/spec/promises/') && op !== 'IsPromise') ||
  /^(Await|Async(Function|Block)Start|HostEnqueue\w+)$/.test(op);

const isAboutThis = ({ op, clause }: Algorithm): boolean =>
  /^(EvaluateCall|OrdinaryCallBindThis|BindThisValue|ResolveThisBinding|GetThis(Environment|Binding))$/.test(op) ||
  /^(MakeSuperPropertyReference|Function\.prototype\.(call|apply|bind))$/.test(op) ||
  clause.startsWith('sec-bound-function-exotic-objects-');

const isAboutBindings = ({ op }: Algorithm): boolean =>
  /Instantiation$|^(Create\w+|Initialize|SetMutable|Delete|Resolve)Binding$/.test(op) ||
  /^(GetBindingValue|InitializeBoundName|CreatePerIterationEnvironment)$/.test(op);

/** An ordinary object's internal methods only call the operations that are named here. */
const isAboutProperties = ({ op, clause }: Algorithm): boolean =>
  /^Ordinary(Get|Set|SetWithOwnDescriptor|HasProperty|Delete|DefineOwnProperty|OwnPropertyKeys)$/.test(op) ||
  /^(Ordinary(SetPrototypeOf|PreventExtensions)|ValidateAndApplyPropertyDescriptor|ArraySetLength|SetIntegrityLevel)$/.test(
    op,
  ) ||
  (/^\[\[(?!Call|Construct)/.test(op) && !clause.startsWith('sec-ordinary-object-'));

const isAboutIterators = ({ op, file }: Algorithm): boolean =>
  /Iterator|^ForIn\/Of|Generator(Start|Resume|Yield)|^Yield$/.test(op) || file.endsWith('/generators/yield.ts');

export const TRACE_GROUPS: ReadonlyMap<string, (algorithm: Algorithm) => boolean> = new Map([
  // It has rows in place of steps.
  ['auto', () => false],
  ['classes', (algorithm) => isClassAlgorithm(algorithm) || isConstruction(algorithm) || isPrivate(algorithm)],
  ['decorators', (algorithm) => algorithm.doc !== 'ecma262' && !isOfPrivateDesign(algorithm)],
  ['private', (algorithm) => isPrivate(algorithm) || isOfPrivateDesign(algorithm)],
  ['fields', ({ op }) => /Field|^InitializeInstanceElements$/.test(op)],
  ['calls', ({ op }) => CALLS.includes(op)],
  ['coercion', isCoercion],
  ['jobs', isAboutJobs],
  ['this', isAboutThis],
  ['bindings', isAboutBindings],
  ['properties', isAboutProperties],
  ['iterators', isAboutIterators],
  ['using', ({ op }) => /Dispos/.test(op)],
  ['modules', ({ file }) => file.startsWith('src/evaluator/modules/')],
  ['realm', ({ op }) => op === 'InitializeHostDefinedRealm' || op === 'SetDefaultGlobalBindings'],
  ['all', (_algorithm: Algorithm): boolean => true],
]);

/** That of JSON, the library and coverage. What people read has `auto`. */
export const DEFAULT_TRACE_GROUP = 'classes';

/** Whether the trace has every kind of `row` event. */
export function hasRows({ names }: TraceFilter): boolean {
  return names.includes('auto');
}

/** Whether `auto` is all that was asked for. */
export function hasOnlyRows({ names }: TraceFilter): boolean {
  return names.every((name) => name === 'auto');
}

/** Whether the trace has the rows of jobs. */
export function followsJobs({ names }: TraceFilter): boolean {
  return names.includes('jobs');
}

/** Whether an algorithm is shown even as part of making a realm. */
export function showsSetUp({ op }: Algorithm, { names }: TraceFilter): boolean {
  return names.includes('realm') || names.includes(op);
}

/** Whether the trace has `decorator` events. */
export function followsDecorators({ names }: TraceFilter): boolean {
  return names.some((name) => name === 'classes' || name === 'decorators' || name === 'all');
}

export function isSelected(algorithm: Algorithm, { names }: TraceFilter): boolean {
  return names.some((name) => TRACE_GROUPS.get(name)?.(algorithm) ?? name === algorithm.op);
}
