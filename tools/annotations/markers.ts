import type TypeScript from 'typescript';
import { parseSemantics } from '../../src/extensions/settings.ts';
import { departures } from '../../src/spec/semantics.ts';
import type { StepVariant } from '../../src/trace/catalogue.ts';
import { ts } from './syntax.ts';
import type { Report } from './tags.ts';

export interface Marker {
  readonly step: string;
  /** The last step of a range, in full. */
  readonly through: string | undefined;
  /** Whether it is numbered as in the metadata draft. */
  readonly isMetadata: boolean;
  readonly erratum: number | undefined;
  readonly note: string;
  readonly variants: readonly StepVariant[];
  readonly offset: number;
  /** The innermost node around it. */
  readonly container: TypeScript.Node;
  /** Where it takes effect: before that statement, or at that offset in a list of statements. */
  readonly place: TypeScript.Statement | number;
}

const MARKER = /\/\/ (M?)(\d+(?:\.(?:[a-z]+|\d+))*)(?:-([\w.]+))?\.(?: +\[erratum (\d+)\])?(?: +(.*))?$/gm;
const VARIANT = /\n *\/\/ \[([\w-]+=[\w-]+)\] +(.+)/gy;

export function readMarkers(file: TypeScript.SourceFile, report: Report): Marker[] {
  const { text } = file;
  return [...text.matchAll(MARKER)].flatMap(({ index: offset, 1: prefix, 2: step, 3: last, 4: erratum, 5: note }) => {
    const container = containerOf(file, offset);
    const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset).trim();
    const isQuoted = ts.isLiteralExpression(container) || ts.isTemplateLiteralToken(container);
    if (isQuoted || /^(\/?\*|\/\/)/.test(before)) return [];
    const place = placeIn(container, offset);
    if (before !== '') report(offset, `marker ${step} must have a line of its own`);
    else if (place === undefined) report(offset, `marker ${step} stands where no statement could`);
    else if (last?.includes('.')) report(offset, `a range ends in one label, as in 3.a-c, not in ${last}`);
    else {
      const through = last && step.replace(/\w+$/, last);
      const corrected = erratum === undefined ? undefined : Number(erratum);
      return {
        step,
        through,
        isMetadata: prefix !== '',
        erratum: corrected,
        note: note ?? '',
        variants: variantsAfter(text, offset, report),
        offset,
        container,
        place,
      };
    }
    return [];
  });
}

/** The lines of the form `// [fields=set] note` directly under the marker at that offset. */
function variantsAfter(text: string, offset: number, report: Report): StepVariant[] {
  VARIANT.lastIndex = text.indexOf('\n', offset);
  return [...text.matchAll(VARIANT)].flatMap(({ index, 1: setting, 2: note }) => {
    try {
      if (departures(parseSemantics(setting)).length > 0) return { setting, note };
      report(index + 1, `${setting} is the standard, which the marker itself describes`);
    } catch (error) {
      report(index + 1, (error as Error).message);
    }
    return [];
  });
}

function containerOf(node: TypeScript.Node, offset: number): TypeScript.Node {
  const inner = node.forEachChild((child) => (offset < child.end && child.getStart() <= offset ? child : undefined));
  return inner ? containerOf(inner, offset) : node;
}

function placeIn(container: TypeScript.Node, offset: number): Marker['place'] | undefined {
  const next = container.forEachChild((child) => (child.end > offset ? child : undefined));
  if (ts.isBlock(container) || ts.isSourceFile(container)) return next && ts.isStatement(next) ? next : offset;
  if (ts.isCaseBlock(container)) {
    // Before a `case`, it belongs to that case.
    return next ? (next as TypeScript.CaseOrDefaultClause).statements.pos : offset;
  }
  const takesStatement =
    ts.isIfStatement(container) || ts.isIterationStatement(container, false) || ts.isCaseOrDefaultClause(container);
  if (!takesStatement || !next || !ts.isStatement(next)) return undefined;
  const precedesElse = ts.isIfStatement(container) && next === container.elseStatement;
  return precedesElse || next.pos <= offset ? next : undefined;
}
