/**
 * Whether two shrunk programs show one fault. A shrunk program has only what its fault needs, so they do if they go wrong
 * in the same way and the new one has the constructs of the old. Both are worked out afresh in each run, so a baseline
 * depends on no message's wording and no step's number.
 */

import type { AnyNode } from '../../parser/index.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { asProgram, type Difference, type Observation } from '../engines/index.ts';
import { generalized } from '../fuzz/symptom.ts';
import { levelsOf, treeOf } from '../shrink/tree.ts';

export interface Specimen {
  readonly text: string;
  readonly expected: Observation;
  readonly actual: Observation;
  readonly difference: Difference;
}

export interface Likeness {
  readonly symptom: string;
  /** Whether the symptom holds an error's message, which says much of the fault by itself. */
  readonly isSpecific: boolean;
  readonly constructs: ReadonlySet<string>;
}

/** What any program has in order to show anything. */
const SCAFFOLDING =
  /^(Program|Identifier|Literal|Class\w+|(Block|Expression|Return|Try|Empty)Statement|CatchClause|Variable\w+|\w*Function\w+|(Call|New|Member)Expression)$/;
const SPECIAL_KEY = /^(name|length|prototype|constructor|__proto__|get|set|static|async|accessor)$/;

function constructsOf(node: AnyNode): (string | false | null | undefined)[] {
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [node.superClass && 'extends'];
    case 'MethodDefinition':
    case 'PropertyDefinition': {
      const key =
        node.key.type === 'Identifier' ? node.key.name : node.key.type === 'Literal' && String(node.key.value);
      if (node.type === 'MethodDefinition' && node.kind === 'constructor') return ['constructor'];
      return [
        node.type === 'MethodDefinition' ? 'method' : node.accessor ? 'auto-accessor' : 'field',
        node.static && 'static',
        node.computed && 'computed key',
        key && SPECIAL_KEY.test(key) && 'special key',
      ];
    }
    case 'Identifier':
      return [/^(eval|Proxy|arguments)$/.test(node.name) && node.name];
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return [node.operator];
    default:
      return [!SCAFFOLDING.test(node.type) && node.type];
  }
}

/** The error with which a side parts from the other. Generated programs print the name of one that they catch. */
function errorOf({ lines, ending, messages }: Observation, index: number): string | undefined {
  if (index < lines.length) {
    const name = /(?:^| )(\w*Error)$/.exec(lines[index])?.[1];
    return name && `${name}: ${generalized(messages?.at(-1) ?? '')}`;
  }
  if (ending.kind === 'completed') return undefined;
  if (ending.kind === 'timeout') return 'timeout: ';
  return `${ending.kind === 'threw' ? ending.error : ending.kind}: ${generalized(ending.detail ?? '')}`;
}

export function likenessOf({ text, expected, actual, difference }: Specimen, semantics: Semantics): Likeness {
  const tree = treeOf(asProgram(text), semantics);
  const nodes = tree === undefined ? [] : levelsOf(tree).flat();
  const constructs = new Set(nodes.flatMap(constructsOf).filter((each) => typeof each === 'string'));
  const [ours, theirs] = [errorOf(expected, difference.index), errorOf(actual, difference.index)];
  // What an engine does after it has failed to throw is beside the point. So is what the reference does with code that the
  // engine refuses.
  const isEnginesOwn = ours === undefined || /^(SyntaxError|crash):/.test(theirs ?? '');
  const error = isEnginesOwn ? theirs && `throws ${theirs}` : `does not throw ${ours}`;
  if (error !== undefined) return { symptom: error, isSpecific: !error.endsWith(': '), constructs };
  const surplus = actual.lines.length - expected.lines.length;
  const symptom = surplus === 0 ? 'prints otherwise' : surplus > 0 ? 'prints more' : 'prints less';
  return { symptom, isSpecific: false, constructs };
}

export function isLike(accepted: Likeness, found: Likeness): boolean {
  if (accepted.symptom !== found.symptom) return false;
  const shared = [...accepted.constructs].filter((each) => found.constructs.has(each)).length;
  if (accepted.isSpecific) return 2 * shared >= accepted.constructs.size;
  // With so little to go by, a program that needs much more than the example does has some other fault.
  return shared === accepted.constructs.size && found.constructs.size <= 2 * shared;
}
