/**
 * Moves nested generator functions, the spec's Abstract Closures that suspend, to the top level of a bundle. V8 makes
 * a prototype and a hidden class for each generator function that is called, which takes far longer than the call.
 *
 * It relies on esbuild's bundling, after which no name shadows another.
 */
import { type AnyNode, type Function as FunctionNode, parse } from 'acorn';
import { full, recursive } from 'acorn-walk';
import MagicString from 'magic-string';
import { assignedNames, declaredNames } from './names.ts';

function namesIn(root: AnyNode, namesOf: (node: AnyNode) => string[]): Map<string, AnyNode> {
  const found = new Map<string, AnyNode>();
  full(root, (node) => namesOf(node).forEach((name) => found.set(name, node)));
  return found;
}

function usedNames(node: AnyNode): string[] {
  if (node.type === 'Identifier') return [node.name];
  return node.type === 'ThisExpression' ? ['this'] : node.type === 'YieldExpression' ? ['yield'] : [];
}

/** Whether the only assignments to the variable are statements of the top-level function that come before the closure. */
function isSetJustBefore(name: string, func: AnyNode, statement: AnyNode): boolean {
  const steps = statement.type === 'FunctionDeclaration' ? statement.body.body : [];
  const earlier = steps.flatMap((step) =>
    step.type === 'ExpressionStatement' && step.end < func.start ? [step.expression] : [],
  );
  let isSet = true;
  full(statement, (node) => {
    if (assignedNames(node).includes(name) && !earlier.some((step) => step === node)) isSet = false;
  });
  return isSet;
}

/** The variables that it closes over. Undefined if it cannot do with the values that they have when it is called. */
function capturedBy(func: FunctionNode & AnyNode, statement: AnyNode): string[] | undefined {
  const [used, own] = [namesIn(func, usedNames), namesIn(func, declaredNames)];
  const [around, assigned] = [namesIn(statement, declaredNames), namesIn(statement, assignedNames)];
  // One that never yields is there to be a generator function, not to be called.
  if (!used.has('yield') || used.has('this') || used.has('arguments')) return undefined;
  const captured = [...used.keys()].filter((name) => around.has(name) && (!own.has(name) || name === func.id?.name));
  const isSettled = (name: string): boolean => {
    const declaration = around.get(name) as AnyNode;
    const isFinal = !assigned.has(name) || isSetJustBefore(name, func, statement);
    return isFinal && (declaration.type !== 'VariableDeclarator' || declaration.end < func.start);
  };
  return captured.every(isSettled) ? captured : undefined;
}

export function liftGenerators(text: string): string {
  const code = new MagicString(text);
  let count = 0;
  for (const statement of parse(text, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    recursive(statement, undefined, {
      Function(func, state, visit) {
        const isPlain = func !== statement && func.generator && !func.async && func.params.length === 0;
        // A method's text starts at its parameters.
        const captured =
          isPlain && text.startsWith('function', func.start)
            ? capturedBy(func as FunctionNode & AnyNode, statement)
            : undefined;
        if (captured === undefined) return visit(func.body, state);
        const call = `$lifted${count++}(${captured.join(', ')})`;
        code.overwrite(func.start, func.end, `function ${func.id?.name ?? ''}() { return ${call}; }`);
        code.append(`\nfunction* ${call} ${text.slice(func.body.start, func.end)}`);
      },
    });
  }
  return code.toString();
}
