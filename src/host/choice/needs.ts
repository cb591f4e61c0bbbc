/**
 * Which hosts' names a file needs: those that it uses without declaring them, testing for them or guarding them with
 * `try`. Only the parts of the tree whose text holds such a name are visited.
 */

import { type AnyNode, type Identifier, walkBase } from '../../parser/index.ts';
import { type SourceSpan, textOf } from '../../trace/index.ts';
import { COMMONJS_NAMES, HOST_OF_NAME } from './global-names.ts';
import type { HostName } from './settings.ts';

export interface Need {
  readonly host: HostName;
  /** Whether the use lies outside every function and branch, so that no run ends well without it. */
  readonly isCertain: boolean;
}

/** A node, then its parent, and so on. */
type Path = readonly AnyNode[];
type Walk = (node: AnyNode, state: undefined, as?: string) => void;
type Walkers = Record<string, (node: AnyNode, state: undefined, walk: Walk) => void>;

const NAME = `(${[...HOST_OF_NAME.keys()].join('|').replaceAll('$', '\\$')})(?![\\w$])`;
const MENTION = new RegExp(`(?<![\\w$])${NAME}`, 'g');
/** In a condition: `typeof process`, `globalThis.process` or `'process' in globalThis`. */
const TEST = new RegExp(`(?:typeof[\\s(]+|\\b(?:globalThis|this)\\.|['"](?=\\w+['"]\\s*in\\b))${NAME}`, 'g');
const GLOBAL_OBJECT = /^(globalThis|this|self|window|global)$/;
const TEST262_ASSERTION = /^(sameValue|notSameValue|throws|throwsAsync|compareArray)$/;
const BLOCK = /^(Program|BlockStatement|StaticBlock|SwitchStatement|For\w*Statement)$/;
const MAY_NOT_RUN = /Function|^(PropertyDefinition|AssignmentPattern|SwitchCase|CatchClause|ChainExpression)$/;
const PATTERN = /^(\w+Pattern|RestElement|Property)$/;

function isFunction(node: AnyNode): boolean {
  return node.type.includes('Function');
}

/** Whether one of the ascending offsets lies in the span. */
function holdsAny({ start, end }: SourceSpan, offsets: readonly number[]): boolean {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < start) low = middle + 1;
    else high = middle;
  }
  return offsets[low] < end;
}

/** Visits each node that holds one of the offsets, with the role that acorn-walk gives it. */
function walkTowards(root: AnyNode, offsets: readonly number[], visit: (path: () => Path, role: string) => void): void {
  const ancestors: AnyNode[] = [];
  const path = (): Path => ancestors.toReversed();
  const walk: Walk = (node, _state, role = node.type) => {
    // Decorators may lie outside the range of what they decorate.
    if (!holdsAny(node, offsets) && !('decorators' in node && node.decorators?.length)) return;
    const isNew = node !== ancestors.at(-1);
    if (isNew) ancestors.push(node);
    visit(path, role);
    (walkBase as Walkers)[role](node, undefined, walk);
    if (isNew) ancestors.pop();
  };
  walk(root, undefined);
}

/** The node in which the name at the head of the path is bound. An assignment may make it a global. */
function scopeOfBinding(path: Path): AnyNode {
  const index = path.findIndex((node, at) => at > 0 && !PATTERN.test(node.type));
  const [owner, ...outer] = path.slice(index);
  const root = path[path.length - 1];
  const varScope = outer.find((node) => isFunction(node) || node.type === 'StaticBlock') ?? root;
  const block = outer.find(({ type }) => BLOCK.test(type)) ?? root;
  if (owner.type === 'VariableDeclarator') return (outer[0] as { kind: string }).kind === 'var' ? varScope : block;
  if (owner.type === 'FunctionDeclaration' && owner.id === path[0]) return owner.strict ? block : varScope;
  if (owner.type === 'ClassDeclaration') return block;
  return isFunction(owner) || owner.type === 'ClassExpression' || owner.type === 'CatchClause' ? owner : root;
}

/** The expression that decides whether `child` runs. */
function conditionOf(parent: AnyNode, child: AnyNode): AnyNode | undefined {
  if (parent.type === 'LogicalExpression') return parent.right === child ? parent.left : undefined;
  if (parent.type === 'ForInStatement' || parent.type === 'ForOfStatement')
    return parent.right === child ? undefined : parent.right;
  return ('test' in parent && parent.test !== child && parent.test) || undefined;
}

function isInTry(path: Path): boolean {
  return path.some((node, at) => node.type === 'TryStatement' && node.handler && node.block === path[at - 1]);
}

/** A test for one name of a host guards the others too: `typeof exports` stands for `module` in a UMD header. */
function isGuarded(path: Path, host: HostName): boolean {
  const testsForHost = (condition: AnyNode | undefined): boolean => {
    const text = condition === undefined ? '' : textOf(condition);
    return (
      /typeof\s+globalThis\b(?!\.)/.test(text) ||
      [...text.matchAll(TEST)].some(([, name]) => HOST_OF_NAME.get(name) === host)
    );
  };
  return (
    // A package's `try { new URL(text) }` is about the text, and without the host it would quietly give a wrong answer.
    (isInTry(path) && !path[0].file.name.includes('node_modules')) ||
    path.some((node, at) => node.type === 'WithStatement' || (at > 0 && testsForHost(conditionOf(node, path[at - 1]))))
  );
}

function isCertain(path: Path): boolean {
  return !path.some((node, at) => MAY_NOT_RUN.test(node.type) || (at > 0 && conditionOf(node, path[at - 1])));
}

/** Other libraries have an `assert` too. */
function isTest262Assertion([name, parent]: Path): boolean {
  if (parent.type === 'MemberExpression') return TEST262_ASSERTION.test(textOf(parent.property));
  return parent.type === 'CallExpression' && parent.callee === name;
}

export function needsOf(root: AnyNode): Need[] {
  const offsets = Array.from(root.file.text.matchAll(MENTION), ({ index }) => index);
  if (offsets.length === 0) return [];
  const isModule = root.type === 'Program' && root.sourceType === 'module';
  const bindings: { name: string; scope: AnyNode }[] = [];
  const uses: Path[] = [];
  const [probed, compared] = [new Set<string>(), new Set<string>()];

  walkTowards(root, offsets, (pathOf, role) => {
    if (!/^(VariablePattern|MemberPattern|Identifier|Import\w*Specifier)$/.test(role)) return;
    const path = pathOf();
    const [node, parent, grandparent] = path;
    if ('local' in node) bindings.push({ name: textOf(node.local), scope: root });
    else if (node.type === 'MemberExpression') {
      const name = textOf(node.property).replace(/['"]/g, '');
      if (GLOBAL_OBJECT.test(textOf(node.object)) && (node.object.type !== 'ThisExpression' || !path.some(isFunction)))
        bindings.push({ name, scope: root });
    } else if (node.type !== 'Identifier' || !HOST_OF_NAME.has(node.name)) return;
    else if (role === 'VariablePattern') {
      bindings.push({ name: node.name, scope: scopeOfBinding(path) });
    } else if (parent.type === 'UnaryExpression' && parent.operator === 'typeof') {
      probed.add(node.name);
      if (grandparent.type === 'BinaryExpression') compared.add(node.name);
    } else if (!(parent.type === 'UnaryExpression' && parent.operator === 'delete')) uses.push(path);
  });

  return uses.flatMap((path) => {
    const { name } = path[0] as Identifier;
    const need = { host: HOST_OF_NAME.get(name) as HostName, isCertain: isCertain(path) };
    if (isModule && COMMONJS_NAMES.includes(name)) return [];
    if (name === 'assert' && !isTest262Assertion(path)) return [];
    if ((need.isCertain ? compared : probed).has(name) || isGuarded(path, need.host)) return [];
    return bindings.some((binding) => binding.name === name && path.includes(binding.scope)) ? [] : [need];
  });
}

/** Whether the program is ready for that `import()` to fail: it lies in a `try`, or its promise gets a handler. */
export function isGuardedImport(root: AnyNode, site: SourceSpan): boolean {
  let path: Path = [];
  walkTowards(root, [site.start], (pathOf, role) => {
    if (role === 'ImportExpression' && pathOf()[0] === site) path = pathOf();
  });
  const handlesRejection = (node: AnyNode, at: number): boolean => {
    if (node.type !== 'CallExpression' || node.callee !== path[at - 1] || node.callee.type !== 'MemberExpression')
      return false;
    const method = textOf(node.callee.property);
    return method === 'catch' || (method === 'then' && node.arguments.length > 1);
  };
  return isInTry(path) || path.some(handlesRejection);
}
