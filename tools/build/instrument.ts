/**
 * Adds calls of src/trace/probes.ts to the functions that have a `@spec` tag. Where the listener does not watch an
 * algorithm, they come to one store and one test for each step, and allocate nothing.
 */
import MagicString from 'magic-string';
import type TypeScript from 'typescript';
import { readAnnotations } from '../annotations/annotations.ts';
import { type Consequent, consequentOf, type Test, testOf } from '../annotations/consequents.ts';
import type { Marker } from '../annotations/markers.ts';
import {
  calleeName,
  type FunctionWithBody,
  isFunctionWithBody,
  isInStatementList,
  ts,
  walk,
} from '../annotations/syntax.ts';
import { loopList, loopVariables, namesBoundBy, parameterNames } from './bindings.ts';
import { describeAlgorithm, describeUntraced } from './describe-algorithm.ts';
import { algorithmPlaceholder, markerPlaceholder } from './numbering.ts';
import { importPath, PROBES } from './paths.ts';
import type { Transformed } from './transform.ts';

/** The one function that drives the generators of execution contexts, and the one in which they yield. */
const RESUMER = 'RunSuspendedContext';
const SUSPENDER = 'RunCallerContext';

/** The functions that make a realm and, when they are first needed, its built-in objects. */
const REALM_MAKERS = ['InitializeHostDefinedRealm', 'createIntrinsic', 'makeValue'];
/** The host's method through which every job goes on its way to a queue. */
const JOB_QUEUER = 'task';

/** A function that gets a frame of its own: an algorithm, or a closure with some of its markers. */
interface Unit {
  readonly algorithm: number;
  readonly isClosure: boolean;
  /** The offset of its first marker. */
  readonly start: number;
}

const tell = (call: string): string => `if ($frame !== undefined) $probes.listener!.${call};`;
const reach = (marker: number): string =>
  `$probes.cursor.marker = ${markerPlaceholder(marker)}; ${tell('step($frame)')} `;
const bind = (names: string[], list = 'undefined'): string =>
  names.map((name) => tell(`bind($frame, '${name}', ${name}, ${list})`)).join(' ');
const enclosingFunction = (node: TypeScript.Node): FunctionWithBody | undefined =>
  ts.findAncestor(node, isFunctionWithBody);

export function instrument(path: string, text: string): Transformed {
  const annotations = readAnnotations(path, text);
  const { file, functions, problems } = annotations;
  for (const { line, message } of problems) console.warn(`${path}:${line}: ${message}`);
  const markers = functions.flatMap((func) => func.markers);
  const units = new Map<TypeScript.Node | undefined, Unit>();
  functions.forEach(({ node, markers }, algorithm) => {
    const owners = markers.map(({ container }) => enclosingFunction(container));
    // A function that has no markers but its closure's only makes the function that is the algorithm.
    const makesClosures = owners.includes(node);
    if (markers.length === 0 && ts.isBlock(node.body))
      units.set(node, { algorithm, isClosure: false, start: node.end });
    owners.forEach((owner, index) => {
      const isClosure = makesClosures && owner !== node;
      if (!units.has(owner)) units.set(owner, { algorithm, isClosure, start: markers[index].offset });
    });
  });

  const code = new MagicString(text);
  const steps = new Map<Marker['place'], string>();
  markers.forEach(({ place }, index) => steps.set(place, (steps.get(place) ?? '') + reach(index)));
  for (const [place, step] of steps) if (typeof place === 'number') code.appendLeft(place, ` ${step}`);

  const consequents = new Map<TypeScript.Node, [string, string]>();
  const tests = new Set<TypeScript.Node | undefined>();
  for (const func of functions) {
    func.markers.forEach((marker, index) => {
      tests.add(testOf(marker, func.markers[index + 1]));
      const consequent = consequentOf(marker, func.markers[index + 1]);
      if (consequent) consequents.set(consequent.statement, probeOfConsequent(consequent, markers.indexOf(marker)));
    });
  }

  // Outer nodes are visited first, so their text ends up around that of the inner ones.
  const wrap = (node: TypeScript.Node, before: string, after: string): void => {
    code.appendLeft(node.getStart(), before).prependLeft(node.end, after);
  };
  walk(file, (node) => {
    const unit = units.get(enclosingFunction(node.parent));
    if (unit && ts.isStatement(node)) {
      const isMarked = node.getStart() > unit.start;
      const before = (isMarked ? beginIteration(node, markers) : '') + (steps.get(node) ?? '');
      const after = isMarked ? bind(namesBoundBy(node)) : '';
      if (isInStatementList(node)) wrap(node, before, after);
      else if (before + after !== '') wrap(node, `{ ${before}`, `${after} }`);
      const consequent = consequents.get(node);
      if (consequent) wrap(node, ...consequent);
      if (tests.has(node)) wrap(...probeOfTest(node as Test));
      if (ts.isReturnStatement(node)) {
        // Leaving by `break` lets the function's own `finally` blocks run before its exit is reported.
        code.update(node.getStart(), node.getStart() + 'return'.length, node.expression ? '$result =' : '');
        wrap(node, '{ ', ' break $algorithm; }');
      }
    }
    if (isFunctionWithBody(node)) {
      const own = units.get(node);
      const name = node.name?.getText() ?? '';
      if (REALM_MAKERS.includes(name))
        wrap(node.body, '{ $probes.realmSetUp.depth++; try ', ' finally { $probes.realmSetUp.depth--; } }');
      if (name === JOB_QUEUER && parameterNames(node)[0] === 'job')
        wrap(node.body, '{ job = $probes.listener?.queue?.(job) ?? job; ', ' }');
      if (own) wrap(node.body, ...frameAround(node, own));
    }
    const [before, after] = probeAround(node) ?? [];
    if (before) wrap(node, before, after!);
  });
  if (code.hasChanged()) code.append(`\nimport * as $probes from '${importPath(path, PROBES)}';\n`);
  const algorithms = functions.map((func) => describeAlgorithm(func, file));
  return { code: code.toString(), algorithms, untraced: describeUntraced(annotations) };
}

function probeOfTest(test: Test): [TypeScript.Node, string, string] {
  if (ts.isIfStatement(test))
    return [
      test.expression,
      '($holds = (',
      '), $frame !== undefined && $probes.listener!.decide?.($frame, !!$holds), $holds)',
    ];
  const refused = `catch ($refused) { ${tell('decide?.($frame, true)')} throw $refused; }`;
  return [test, '{ try { ', ` } ${refused} ${tell('decide?.($frame, false)')} }`];
}

function probeOfConsequent({ isGuard }: Consequent, marker: number): [string, string] {
  const take = tell(`take?.($frame, ${markerPlaceholder(marker)})`);
  return isGuard ? ['try { ', ` } catch ($refused) { ${take} throw $refused; }`] : [`{ ${take} `, ' }'];
}

/** If the statement is a loop's body: each turn of the loop comes back to the loop's step, and names its variables. */
function beginIteration(body: TypeScript.Node, markers: readonly Marker[]): string {
  const names = loopVariables(body);
  if (names.length === 0) return '';
  const loop = body.parent;
  const index = markers.findLastIndex(({ offset, container }) => offset < loop.getStart() && container.end >= loop.end);
  const again = index === -1 ? '' : `if ($probes.cursor.marker !== ${markerPlaceholder(index)}) { ${reach(index)}} `;
  return again + bind(names, loopList(body));
}

function frameAround(func: FunctionWithBody, { algorithm, isClosure }: Unit): [string, string] {
  const id = algorithmPlaceholder(algorithm);
  const subject = ts.isClassElement(func) ? 'this' : 'undefined';
  const enter = `$probes.listener!.enter(${id}, { ${parameterNames(func).join(', ')} }, ${subject}, ${isClosure})`;
  const restore = '$probes.cursor.marker = $callerMarker;';
  return [
    `{ const $callerMarker = $probes.cursor.marker, $frame = $probes.watched[${id}] === 1 ? ${enter} : undefined; ` +
      'let $result, $holds; $algorithm: try ',
    ` catch ($thrown) { ${restore} ${tell('fail($frame, $thrown)')} throw $thrown; } ` +
      `${restore} ${tell(hasResult(func) ? 'exit($frame, $result)' : 'end($frame)')} return $result; }`,
  ];
}

function hasResult(func: FunctionWithBody): boolean {
  if (func.type) return !/^(void|\w+<void>|asserts .*)$/.test(func.type.getText());
  let found = false;
  walk(func, (node) => {
    found ||= ts.isReturnStatement(node) && node.expression !== undefined;
    return !ts.isFunctionLike(node);
  });
  return found;
}

/** The probes that do not depend on tags: for throwing, and for suspending and resuming. */
function probeAround(node: TypeScript.Node): [string, string] | undefined {
  const { parent } = node;
  const isThrown =
    ts.isNewExpression(parent) && parent.arguments?.[0] === node && parent.expression.getText() === 'ThrowCompletion';
  if (isThrown || calleeName(node) === 'createError') return ['$probes.raise(', ')'];
  if (ts.isYieldExpression(node) && !node.asteriskToken && enclosingFunction(node)?.name?.getText() === SUSPENDER) {
    return ['$probes.resumed($probes.listener?.suspend(), ', ')'];
  }
  if (isFunctionWithBody(parent) && parent.body === node && parent.name?.getText() === RESUMER) {
    return ['{ const $run = $probes.listener?.beginRun(); try ', ' finally { $probes.listener?.endRun($run); } }'];
  }
  return undefined;
}
