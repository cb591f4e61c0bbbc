/** Derives from each top-level generator function of the evaluator and the extensions a twin that runs straight through. */
import { posix } from 'node:path';
import MagicString from 'magic-string';
import type TypeScript from 'typescript';
import { calleeName, isInStatementList, parse, ts, walk } from '../annotations/syntax.ts';
import { hasTwins, importPath } from './paths.ts';

export const TWIN_SUFFIX = '$direct';

const HELPERS = 'abruptCompletion as $abruptCompletion, completionOf as $completionOf, unreachable as $unreachable';

/** `exported` names the generator functions that the evaluator's files export. */
export function addTwins(path: string, text: string, exported: readonly string[]): string {
  const file = parse(path, text);
  const generators = file.statements.filter(ts.isFunctionDeclaration).filter((func) => func.asteriskToken);
  const twinned = new Set(generators.map((func) => func.name?.text));
  const original = new MagicString(text);
  for (const specifier of evaluatorImports(file)) {
    const imported = (specifier.propertyName ?? specifier.name).text;
    if (!exported.includes(imported)) continue;
    twinned.add(specifier.name.text);
    original.appendLeft(specifier.end, `, ${imported}${TWIN_SUFFIX} as ${specifier.name.text}${TWIN_SUFFIX}`);
  }
  const hasTwin = (node: TypeScript.Node | undefined): node is TypeScript.CallExpression => {
    const name = calleeName(node);
    return name !== undefined && twinned.has(name) && !isParameter(name, node as TypeScript.Node);
  };

  const twins = new MagicString(text);
  walk(file, (node) => {
    if (calleeName(node) === 'withTwin') {
      const [func] = (node as TypeScript.CallExpression).arguments;
      if (twinned.has(func.getText())) original.appendLeft(func.end, `, ${func.getText()}${TWIN_SUFFIX}`);
    }
    if (calleeName(node) !== 'direct') return;
    const { expression, arguments: args } = node as TypeScript.CallExpression;
    if (!hasTwin(args[0])) return;
    for (const code of [original, twins]) {
      code.remove(expression.getStart(), expression.end);
      callTwin(code, args[0]);
    }
  });
  for (const func of generators) {
    twins.update(func.asteriskToken!.getStart(), func.name!.end, ` ${func.name!.text}${TWIN_SUFFIX}`);
    walk(func, (node) => {
      if (ts.isYieldExpression(node)) return removeYield(twins, node, hasTwin);
      return !(ts.isFunctionLike(node) && 'asteriskToken' in node && node.asteriskToken);
    });
    original.append(`\n${twins.slice(func.getStart(), func.end)}\n`);
  }
  if (generators.length > 0)
    original.append(`import { ${HELPERS} } from '${importPath(path, 'src/spec/index.ts')}';\n`);
  return original.toString();
}

function evaluatorImports(file: TypeScript.SourceFile): TypeScript.ImportSpecifier[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const from = posix.join(posix.dirname(file.fileName), (moduleSpecifier as TypeScript.StringLiteral).text);
    const bindings = importClause?.namedBindings;
    if (!hasTwins(from) || !bindings || !ts.isNamedImports(bindings)) return [];
    return bindings.elements.filter((specifier) => !ts.isTypeOnlyImportDeclaration(specifier));
  });
}

function isParameter(name: string, place: TypeScript.Node): boolean {
  const declares = (node: TypeScript.Node): boolean =>
    ts.isFunctionLike(node) && node.parameters.some((parameter) => parameter.name.getText() === name);
  return ts.findAncestor(place, declares) !== undefined;
}

function callTwin(code: MagicString, { expression }: TypeScript.CallExpression): void {
  code.update(expression.getStart(), expression.end, expression.getText() + TWIN_SUFFIX);
}

/** Returns whether the operand is still there. */
function removeYield(
  code: MagicString,
  node: TypeScript.YieldExpression,
  hasTwin: (node: TypeScript.Node | undefined) => node is TypeScript.CallExpression,
): boolean {
  const operand = node.asteriskToken && node.expression;
  const caught = calleeName(operand) === 'Completion' ? (operand as TypeScript.CallExpression).arguments[0] : undefined;
  const call = caught ?? operand;
  if (!hasTwin(call)) {
    const what = `suspension in code that cannot suspend: ${node.getText().split('\n')[0]}`;
    code.overwrite(node.getStart(), node.end, `$unreachable(${JSON.stringify(what)})`);
    return false;
  }
  callTwin(code, call);
  if (caught === undefined) code.remove(node.getStart(), call.getStart());
  else catchCompletion(code, node, call);
  return true;
}

/** Rewrites `yield* Completion(call)`, as a `try` statement where that is possible, since it needs no closure. */
function catchCompletion(code: MagicString, node: TypeScript.YieldExpression, call: TypeScript.Node): void {
  const surround = (whole: TypeScript.Node, before: string, after: string): void => {
    code.update(whole.getStart(), call.getStart(), before).update(call.end, whole.end, after);
  };
  const handler = (name: string): string => `; } catch ($caught) { ${name} = $abruptCompletion($caught); }`;
  const { parent } = node;
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
    const list = parent.parent as TypeScript.VariableDeclarationList;
    if (list.declarations.length === 1 && isInStatementList(list.parent) && ts.isVariableStatement(list.parent)) {
      const name = parent.name.text;
      return surround(list.parent, `let ${name}; try { ${name} = `, handler(name));
    }
  }
  if (
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    ts.isIdentifier(parent.left) &&
    ts.isExpressionStatement(parent.parent)
  ) {
    return surround(parent.parent, `try { ${parent.left.text} = `, handler(parent.left.text));
  }
  surround(node, '$completionOf(() => ', ')');
}
