/** Which imports and exports are of values. */

import type * as t from '@babel/types';
import type { Context } from './context.ts';
import { isErased } from './nodes.ts';
import type { Binding } from './scope.ts';

type Imported = t.ImportDeclaration['specifiers'][number];
type Exported = t.ExportNamedDeclaration['specifiers'][number];

export function bindingOf({ local }: Imported, { scope }: Context): Binding {
  return scope.bindings.get(local.name) as Binding;
}

/** Those that are not marked as types. */
export function importedValues({ importKind, specifiers }: t.ImportDeclaration): Imported[] {
  return importKind === 'type'
    ? []
    : specifiers.filter((each) => !('importKind' in each && each.importKind === 'type'));
}

/** An import that no code uses is taken for a type, and so is one whose name the file gives to a value of its own. */
export function isKept(specifier: Imported, context: Context): boolean {
  const { isUsed, declarations } = bindingOf(specifier, context);
  const isShadowed = declarations.some((each) => !each.type.startsWith('Import') && !isErased(each));
  return context.options.verbatimModuleSyntax || (isUsed && !isShadowed);
}

/** What an `export { … }` keeps, or undefined if it goes altogether. */
export function exportedValues(node: t.ExportNamedDeclaration, context: Context): Exported[] | undefined {
  if (node.exportKind === 'type') return undefined;
  const kept = node.specifiers.filter((each) => {
    if (each.type !== 'ExportSpecifier') return true;
    if (each.exportKind === 'type') return false;
    const binding = node.source ? undefined : context.scope.bindings.get(each.local.name);
    binding?.use();
    return binding === undefined || (binding.isValue && !binding.declarations.every(isErased));
  });
  return kept.length > 0 || context.options.verbatimModuleSyntax ? kept : undefined;
}
