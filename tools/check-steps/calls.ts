/** The operations that a step calls with `?` must be called under its marker, in the same order. */
import type TypeScript from 'typescript';
import type { SpecAlgorithm } from '../../src/report/spec-source/read-spec.ts';
import type { TaggedFunction } from '../annotations/annotations.ts';
import type { Marker } from '../annotations/markers.ts';
import { type FunctionWithBody, ts } from '../annotations/syntax.ts';
import type { Tag } from '../annotations/tags.ts';
import type { Documents } from './documents.ts';
import { stepsOf } from './ranges.ts';
import type { SourceIndex } from './source-index.ts';
import { checkedCalls } from './step-text.ts';

/** How many helpers deep a call may lie. A helper is a function with no `@spec` tag. */
const MAX_HELPER_DEPTH = 3;

/** What the source calls in place of an operation, wherever the specification has it. */
const STAND_INS: Readonly<Record<string, readonly string[]>> = {
  // The nearest Call makes it.
  Call: ['TailCall'],
  // A constructor holds ECMA-262's version of it or the decorators draft's.
  InitializeInstanceElements: ['.initialize'],
};

export interface MissingCall {
  readonly marker: Marker;
  readonly step: string;
  readonly operation: string;
  /** The operation that the step calls just before it. */
  readonly after: string | undefined;
}

interface Call {
  /** A method has a dot before its name. */
  readonly name: string;
  readonly node: TypeScript.Node;
}

/** The calls inside a node, arguments first. Those of fast paths do not count, since the traced engine has none. */
function callsIn(root: TypeScript.Node): Call[] {
  const calls: Call[] = [];
  const visit = (node: TypeScript.Node | undefined): void => {
    if (node === undefined) return;
    if (ts.isIfStatement(node) && needsFastPaths(node.expression)) return visit(node.elseStatement);
    if (ts.isConditionalExpression(node) && needsFastPaths(node.condition)) return visit(node.whenFalse);
    if (needsFastPaths(node)) return;
    node.forEachChild(visit);
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return;
    const callee = ts.isNonNullExpression(node.expression) ? node.expression.expression : node.expression;
    if (ts.isIdentifier(callee)) calls.push({ name: callee.text, node });
    else if (ts.isPropertyAccessExpression(callee)) calls.push({ name: `.${callee.name.text}`, node });
  };
  visit(root);
  return calls;
}

function needsFastPaths(node: TypeScript.Node): boolean {
  if (ts.isIdentifier(node)) return node.text === 'fastPaths';
  const isAnd = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isAnd && needsFastPaths(node.left);
}

/** The last marker before the node that stands in a block around it. */
function markerOver(node: TypeScript.Node, markers: readonly Marker[]): Marker | undefined {
  const start = node.getStart();
  return markers.findLast(({ offset, container }) => offset < start && node.end <= container.end);
}

export class CallChecker {
  readonly #source: SourceIndex;
  readonly #documents: Documents;
  readonly #helperCalls = new Map<FunctionWithBody, Call[]>();

  constructor(source: SourceIndex, documents: Documents) {
    this.#source = source;
    this.#documents = documents;
  }

  /** `markers` are those of the function's that are numbered as in `algorithm`. */
  missingCalls(func: TaggedFunction, markers: readonly Marker[], algorithm: SpecAlgorithm): MissingCall[] {
    const calls = callsIn(func.node.body).map((call) => ({ ...call, marker: markerOver(call.node, func.markers) }));
    return algorithm.steps.flatMap((step) => {
      const arms = checkedCalls(step);
      const own = arms.length === 0 ? [] : markers.filter((marker) => stepsOf(marker, algorithm).includes(step));
      if (own.length === 0) return [];
      const made = calls.filter(({ marker }) => marker && own.includes(marker));
      return arms.flatMap((wanted) => {
        const missing: MissingCall[] = [];
        const remaining = [...wanted];
        for (let found; (found = this.#advance(made, remaining, 0, 0)) < remaining.length; remaining.splice(found, 1)) {
          missing.push({ marker: own[0], step: step.number, operation: remaining[found], after: remaining[found - 1] });
        }
        return missing;
      });
    });
  }

  /** How many of `wanted` have been called after these calls, if `found` of them had been before. */
  #advance(calls: readonly Call[], wanted: readonly string[], found: number, depth: number): number {
    for (const { name, node } of calls) {
      if (found === wanted.length) break;
      if (isNamedAfter(name, wanted[found])) {
        found++;
        continue;
      }
      for (const callee of this.#source.functionsNamed(name, node.getSourceFile().fileName)) {
        const tags = this.#source.tagsOf(callee);
        if (tags.some((tag) => this.#operationOf(tag) === wanted[found])) found++;
        // What a helper calls to word an error is not what the step asks for.
        else if (tags.length === 0 && depth < MAX_HELPER_DEPTH && !name.startsWith('throw')) {
          if (!this.#helperCalls.has(callee)) this.#helperCalls.set(callee, callsIn(callee.body));
          found = this.#advance(this.#helperCalls.get(callee)!, wanted, found, depth + 1);
        }
      }
    }
    return found;
  }

  #operationOf({ doc, clause }: Tag): string {
    const heading = doc === 'dialect' ? '' : (this.#documents[doc].get(clause)?.heading ?? '');
    return heading.replace(/^\w+ Semantics: | \(.*/g, '').replace(/\W/g, '');
  }
}

/** `Evaluation_Call` is an Evaluation, and `ClassDefinitionEvaluation_Decorated` a ClassDefinitionEvaluation. */
function isNamedAfter(name: string, operation: string): boolean {
  return (
    name.split('_')[0] === operation || name === hookFor(operation) || (STAND_INS[operation]?.includes(name) ?? false)
  );
}

/** A host hook is a method of the host: HostEnsureCanCompileStrings is `host.ensureCanCompileStrings`. */
function hookFor(operation: string): string {
  return operation.replace(/^Host(\w)/, (_, initial: string) => `.${initial.toLowerCase()}`);
}
