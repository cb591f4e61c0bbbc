/** The top level of a file, and its imports and exports where they stay those of an ES module. */

import type * as t from '@babel/types';
import type { Goal } from '../../language.ts';
import { translateCommonJS } from './commonjs.ts';
import type { Context } from './context.ts';
import { eraseExport, isFirstDeclaration } from './namespaces.ts';
import { endOf, isErased, nameOf, rangeOf, startOf } from './nodes.ts';
import { bindingOf, exportedValues, importedValues, isKept } from './specifiers.ts';

/** tsc would make CommonJS of a file that has both these and `import`. Here it stays a module, and is given them. */
const COMMONJS_NAMES: Readonly<Record<string, (createRequire: string) => string>> = {
  require: (createRequire) =>
    `import { createRequire as ${createRequire} } from "node:module";` +
    `const require = ${createRequire}(import.meta.url);`,
  __dirname: () => 'const __dirname = import.meta.dirname;',
  __filename: () => 'const __filename = import.meta.filename;',
};

function textOf(node: t.Node, context: Context): string {
  return context.file.text.slice(startOf(node), endOf(node));
}

/** `"./a" with { … };`. TypeScript imports JSON without an attribute. */
function sourceOf({ source, attributes }: t.ImportDeclaration | t.ExportNamedDeclaration, context: Context): string {
  const written = (attributes ?? []).map((each) => textOf(each, context));
  if (written.length === 0 && source?.value.endsWith('.json')) written.push('type: "json"');
  return `${JSON.stringify(source?.value)}${written.length > 0 ? ` with { ${written.join(', ')} }` : ''};`;
}

/** Writes a statement anew, with each specifier at its own place. */
function rewrite(node: t.Node, head: string, specifiers: readonly t.Node[], tail: string, context: Context): void {
  const { edits } = context;
  edits.insert(startOf(node), head, rangeOf(node));
  for (const each of specifiers) edits.insert(startOf(node), `${textOf(each, context)},`, rangeOf(each));
  edits.replace(rangeOf(node), tail);
}

function translateImport(node: t.ImportDeclaration, context: Context): void {
  const source = sourceOf(node, context);
  const values = importedValues(node);
  let namespace: string | undefined;
  // A name that only metadata uses may be a type, which the other module would not export.
  for (const specifier of values.filter(({ type }) => type === 'ImportSpecifier') as t.ImportSpecifier[]) {
    bindingOf(specifier, context).asMetadata = () =>
      `${(namespace ??= context.freshName('module'))}[${JSON.stringify(nameOf(specifier.imported))}]`;
  }
  context.deferred.unshift(() => {
    const kept = values.filter((specifier) => isKept(specifier, context));
    const named = kept.filter(({ type }) => type === 'ImportSpecifier');
    const others = kept.filter((each) => !named.includes(each)).map((each) => textOf(each, context));
    if (namespace !== undefined) others.push(`* as ${namespace}`);
    const head = others.map((clause) => `import ${clause} from ${source}`).join('');
    const isForEffect = node.importKind !== 'type' && (context.options.verbatimModuleSyntax || isBare(node, context));
    if (named.length > 0 || isForEffect) rewrite(node, `${head}import {`, named, `} from ${source}`, context);
    else context.edits.replace(rangeOf(node), head || ';');
  });
}

/** `import './a'`, as against `import {} from './a'`. */
export function isBare(node: t.ImportDeclaration, { code }: Context): boolean {
  return code.slice(startOf(node), startOf(node.source)).trim() === 'import';
}

function translateNamedExport(node: t.ExportNamedDeclaration, context: Context): void {
  const { declaration, source } = node;
  if (declaration) {
    if (isErased(declaration)) return context.eraseStatement(node);
    const merges = declaration.type === 'TSEnumDeclaration' || declaration.type === 'TSModuleDeclaration';
    if (merges && !isFirstDeclaration(declaration, context)) eraseExport(node, context);
    return context.visit(declaration);
  }
  const kept = exportedValues(node, context);
  if (kept === undefined) return context.eraseStatement(node);
  if (kept.some(({ type }) => type !== 'ExportSpecifier')) return;
  rewrite(node, 'export {', kept, source ? `} from ${sourceOf(node, context)}` : '};', context);
}

/** Whether `export default` or `export =` has nothing but a type to export. */
export function exportsType(node: t.Node, { scope }: Context): boolean {
  return isErased(node) || (node.type === 'Identifier' && scope.bindings.get(node.name)?.isValue === false);
}

function translateModule({ body }: t.Program, context: Context): void {
  for (const node of body) if (node.type === 'ImportDeclaration') translateImport(node, context);
  for (const node of body) {
    if (node.type === 'ExportNamedDeclaration') translateNamedExport(node, context);
    else if (node.type === 'ExportAllDeclaration') {
      if (node.exportKind === 'type') context.eraseStatement(node);
    } else if (node.type === 'ExportDefaultDeclaration') {
      if (exportsType(node.declaration, context)) context.eraseStatement(node);
      else {
        context.visit(node.declaration, node);
        context.terminate(node);
      }
    } else if (node.type !== 'ImportDeclaration') context.visit(node);
  }
}

export function hasModuleSyntax({ body }: t.Program): boolean {
  return body.some(({ type }) => /^(Import|Export)/.test(type));
}

export function translateProgram(program: t.Program, format: Goal | 'commonjs', context: Context): void {
  const { edits, deferred, code } = context;
  const top = program.interpreter ? endOf(program.interpreter) + 1 : 0;
  const isModule = format === 'module' || (format !== 'commonjs' && hasModuleSyntax(program));
  if (!isModule && (context.options.alwaysStrict || hasModuleSyntax(program))) edits.insert(top, '"use strict";');
  context.scope.declareAll(program.body).declareVariables(program.body);
  // The prologue is known only at the end, and goes before whatever the first statement puts here.
  const prologue = edits.reserve(top);
  if (format === 'commonjs') translateCommonJS(program, prologue, context);
  else translateModule(program, context);
  for (const action of deferred.toReversed()) action();
  if (!isModule) return;
  const hasAlias = program.body.some(({ type }) => type === 'TSImportEqualsDeclaration');
  for (const [name, declare] of Object.entries(COMMONJS_NAMES)) {
    const isDeclared = context.scope.bindings.get(name)?.declarations.every(isErased);
    if ((context.freeNames.has(name) || isDeclared) && (format === 'detect' || hasAlias)) {
      prologue(declare(context.freshName('createRequire')));
    }
  }
  // It is a module even if all of its imports and exports were of types.
  edits.insert(code.length, '\nexport {};');
}
