/**
 * Inlines a bundle's small functions and numeric constants. Source that reads as the spec makes a call for every little
 * thing, and V8 pays for each until its optimizer gets to the caller, which in a short run is most of the time.
 *
 * It relies on esbuild's bundling, after which no inner name shadows a top-level one.
 */
import {
  type AnyNode,
  type CallExpression,
  type Expression,
  type Function as FunctionNode,
  parse,
  type Statement,
} from 'acorn';
import { full, recursive, type RecursiveVisitors, simple } from 'acorn-walk';
import { assignedNames, declaredNames } from './names.ts';

/** In characters of the function's own body. */
const MAX_SIZE = 150;
/** How many inlined functions may lie inside each other. */
const MAX_NESTING = 3;

interface Inlinable {
  readonly params: readonly string[];
  readonly locals: readonly (readonly [name: string, value: Expression])[];
  readonly body: Expression;
  readonly hasResult: boolean;
}

/** The variables that one function needs for the arguments of the calls that are inlined in it. */
interface Temporaries {
  inUse: number;
  needed: number;
}

interface Place {
  /** Undefined where no variable can be declared. */
  readonly temporaries: Temporaries | undefined;
  /** What the parameters of the function being inlined stand for. */
  readonly substitutes: ReadonlyMap<string, string>;
  readonly inlining: readonly Inlinable[];
}

const isFunction = ({ type }: AnyNode): boolean => type.includes('Function');

/** The name and value of each constant, if the statements declare nothing else. */
function constantsOf(statements: readonly Statement[]): Inlinable['locals'] | undefined {
  const locals: [string, Expression][] = [];
  for (const statement of statements) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') return undefined;
    for (const { id, init } of statement.declarations) {
      if (id.type !== 'Identifier' || !init) return undefined;
      locals.push([id.name, init]);
    }
  }
  return locals;
}

/** A function that is some constants and one expression, which mean the same wherever they stand. */
function asInlinable(func: FunctionNode): Inlinable | undefined {
  const statements = func.body.type === 'BlockStatement' ? func.body.body : [];
  const [last, locals] = [statements.at(-1), constantsOf(statements.slice(0, -1))];
  if (func.generator || func.async || !last || !locals || last.end - statements[0].start > MAX_SIZE) return undefined;
  const body = last.type === 'ReturnStatement' ? last.argument : last.type === 'ExpressionStatement' && last.expression;
  const params = func.params.flatMap((param) => (param.type === 'Identifier' ? [param.name] : []));
  if (!body || params.length < func.params.length) return undefined;
  let isMovable = true;
  full(func.body, (node) => {
    const isBound = node.type === 'ThisExpression' || node.type === 'MetaProperty' || node.type.endsWith('Pattern');
    const isArguments = node.type === 'Identifier' && node.name === 'arguments';
    const isAssigned = assignedNames(node).some((name) => params.includes(name));
    if (isBound || isArguments || isAssigned || isFunction(node) || node.type === 'ClassExpression') isMovable = false;
  });
  return isMovable ? { params, locals, body, hasResult: last.type === 'ReturnStatement' } : undefined;
}

class Inliner {
  private readonly functions = new Map<string, Inlinable>();
  private readonly constants = new Map<string, string>();
  /** Names whose value a call might change behind the caller's back. */
  private readonly volatile = new Set<string>();

  constructor(
    private readonly text: string,
    statements: readonly AnyNode[],
  ) {
    for (const statement of statements) this.learn(statement);
  }

  private learn(statement: AnyNode): void {
    if (statement.type === 'FunctionDeclaration' && statement.id) {
      const inlinable = asInlinable(statement);
      if (inlinable) this.functions.set(statement.id.name, inlinable);
    }
    if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) {
        if (id.type !== 'Identifier') continue;
        const value = init ? this.text.slice(init.start, init.end) : '';
        if (statement.kind !== 'const') this.volatile.add(id.name);
        else if (/^-?\d+$/.test(value)) this.constants.set(id.name, `(${value})`);
      }
    }
  }

  /** The node's text, with what can be inlined in it. */
  rewrite(root: AnyNode, place: Place): string {
    const edits: [node: AnyNode, text: string][] = [];
    const visitors: RecursiveVisitors<undefined> = {
      Function: (node) => void edits.push([node.body, this.rewriteBody(node)]),
      PropertyDefinition: () => {},
      StaticBlock: () => {},
      Identifier: (node) => {
        const substitute = place.substitutes.get(node.name) ?? this.constants.get(node.name);
        if (substitute !== undefined) edits.push([node, substitute]);
      },
      Property: (node, state, visit) => {
        if (node.shorthand)
          return void edits.push([node, `${this.textOf(node.key)}: ${this.rewrite(node.value, place)}`]);
        if (node.computed) visit(node.key, state);
        visit(node.value, state);
      },
      CallExpression: (node, state, visit) => {
        const inlined = this.inline(node, place);
        if (inlined !== undefined) edits.push([node, inlined]);
        else for (const part of [node.callee, ...node.arguments]) visit(part, state);
      },
    };
    recursive(root, undefined, visitors);
    let [text, position] = ['', root.start];
    for (const [node, replacement] of edits.sort(([a], [b]) => a.start - b.start)) {
      text += this.text.slice(position, node.start) + replacement;
      position = node.end;
    }
    return text + this.text.slice(position, root.end);
  }

  private textOf({ start, end }: AnyNode): string {
    return this.text.slice(start, end);
  }

  private rewriteBody({ body }: FunctionNode): string {
    const temporaries = body.type === 'BlockStatement' ? { inUse: 0, needed: 0 } : undefined;
    const text = this.rewrite(body, { temporaries, substitutes: new Map(), inlining: [] });
    if (!temporaries?.needed) return text;
    return `${text.slice(0, -1)}var ${Array.from({ length: temporaries.needed }, (_, index) => `$${index}`).join()};}`;
  }

  /** Whether reading it again later, or not at all, makes no difference. */
  private isStable(arg: AnyNode, place: Place): boolean {
    if (arg.type === 'Literal') return arg.regex === undefined;
    return arg.type === 'Identifier' && (place.substitutes.has(arg.name) || !this.volatile.has(arg.name));
  }

  private inline({ callee, arguments: args, optional }: CallExpression, place: Place): string | undefined {
    const func = callee.type === 'Identifier' ? this.functions.get(callee.name) : undefined;
    if (func === undefined || place.inlining.includes(func) || place.inlining.length >= MAX_NESTING) return undefined;
    if (optional || args.length > func.params.length || args.some(({ type }) => type === 'SpreadElement'))
      return undefined;
    // An argument that is not stable might change one before it.
    const storedCount = args.findLastIndex((arg) => !this.isStable(arg, place)) + 1;
    const { temporaries } = place;
    if (storedCount + func.locals.length > 0 && temporaries === undefined) return undefined;

    const { inUse } = temporaries ?? { inUse: 0 };
    const steps: string[] = [];
    const substitutes = new Map(func.params.map((name) => [name, '(void 0)']));
    const store = (text: string): string => {
      const pool = temporaries as Temporaries;
      steps.push(`$${pool.inUse} = (${text})`);
      pool.needed = Math.max(pool.needed, pool.inUse + 1);
      return `$${pool.inUse++}`;
    };
    args.forEach((arg, index) => {
      const isStored = index < storedCount && !(arg.type === 'Literal' && this.isStable(arg, place));
      const text = this.rewrite(arg, place);
      substitutes.set(func.params[index], isStored ? store(text) : `(${text})`);
    });
    const inside = { temporaries, substitutes, inlining: [...place.inlining, func] };
    for (const [name, value] of func.locals) substitutes.set(name, store(this.rewrite(value, inside)));
    const body = this.rewrite(func.body, inside);
    if (temporaries) temporaries.inUse = inUse;
    // The comma keeps a member expression from lending its object to a call of the result.
    return `(${[...(steps.length > 0 ? steps : ['0']), body, ...(func.hasResult ? [] : ['void 0'])].join(', ')})`;
  }

  /** Takes note of the variables that a function assigns to and does not declare. */
  noteClosures(program: AnyNode): void {
    const note = (func: AnyNode): void => {
      const [own, assigned] = [new Set<string>(), new Set<string>()];
      full(func, (node) => {
        for (const name of declaredNames(node)) own.add(name);
        for (const name of assignedNames(node)) assigned.add(name);
      });
      for (const name of assigned) if (!own.has(name)) this.volatile.add(name);
    };
    simple(program, { FunctionExpression: note, ArrowFunctionExpression: note, FunctionDeclaration: note });
  }
}

export function inlineSmallFunctions(text: string): string {
  const program = parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
  const inliner = new Inliner(text, program.body);
  inliner.noteClosures(program);
  return inliner.rewrite(program, { temporaries: undefined, substitutes: new Map(), inlining: [] });
}
