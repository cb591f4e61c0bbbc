import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { type AnyNode, parse } from 'acorn';
import { simple } from 'acorn-walk';

/** What the source calls the functions that load a package, as a bundle may have renamed them. */
const REQUIRE = /^(?:(?:loadPackage|require)\d*$|\w+\.load$|.*\bcreateRequire\d*\)?\([\w.$]+\)$)/;

function specifiersIn(code: string): string[] {
  const found: string[] = [];
  const note = (node: AnyNode | undefined): void => {
    if (node?.type === 'Literal') found.push(String(node.value));
    if (node?.type === 'TemplateLiteral') found.push(node.quasis[0].value.cooked ?? '');
  };
  simple(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    ImportDeclaration: ({ source }) => note(source),
    ImportExpression: ({ source }) => note(source),
    CallExpression({ callee, arguments: [first] }) {
      if (REQUIRE.test(code.slice(callee.start, callee.end))) note(first);
    },
  });
  return found;
}

/** The packages that the bundles in a folder load by name, sorted. */
export function loadedPackages(folder: string): string[] {
  const names = readdirSync(folder)
    .filter((name) => /\.c?js$/.test(name))
    .flatMap((name) => specifiersIn(readFileSync(join(folder, name), 'utf8')))
    .filter((specifier) => !isBuiltin(specifier))
    .flatMap((specifier) => /^(?:@[^/]+\/)?\w[^/]*/.exec(specifier) ?? []);
  return [...new Set(names)].sort();
}
