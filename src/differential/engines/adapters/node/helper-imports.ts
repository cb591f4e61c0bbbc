/** A transpiler's output may import helpers, even where it is a script, which has no way to. */

import { type ImportDeclaration, parse } from 'acorn';

/** The global function that stands for `require` where that loads a helper. */
export const REQUIRE_HELPER = '$requireHelper';

export interface HelperImport {
  readonly specifier: string;
  /** `imported` is undefined for the namespace. */
  readonly bindings: readonly { readonly local: string; readonly imported: string | undefined }[];
}

/** A helper is what the output asks for and the source does not. */
export function isHelper(specifier: string, source: string): boolean {
  return !/^\.\.?\//.test(specifier) && !['"', "'", '`'].some((quote) => source.includes(quote + specifier + quote));
}

export function redirectRequires(output: string, source: string): string {
  return output.replace(/(?<![\w$.])require(?=\((["'])([^"'\n]+)\1\))/g, (name, _quote, specifier: string) =>
    isHelper(specifier, source) ? REQUIRE_HELPER : name,
  );
}

function importDeclarations(script: string): ImportDeclaration[] {
  if (!/\bimport\b\s*[^\s(.]/.test(script)) return [];
  try {
    const options = {
      ecmaVersion: 'latest',
      allowImportExportEverywhere: true,
      allowReturnOutsideFunction: true,
    } as const;
    return parse(script, options).body.filter((item) => item.type === 'ImportDeclaration');
  } catch {
    // Node will say what is wrong with it.
    return [];
  }
}

/** The script less its import declarations of helpers, and those. */
export function liftImports(script: string, source: string): { text: string; imports: HelperImport[] } {
  const lifted = importDeclarations(script).filter((item) => isHelper(String(item.source.value), source));
  const imports = lifted.map(({ source: { value }, specifiers }) => ({
    specifier: String(value),
    bindings: specifiers.map((each) => {
      if (each.type !== 'ImportSpecifier') {
        return { local: each.local.name, imported: each.type === 'ImportDefaultSpecifier' ? 'default' : undefined };
      }
      const { imported } = each;
      return {
        local: each.local.name,
        imported: imported.type === 'Identifier' ? imported.name : String(imported.value),
      };
    }),
  }));
  return {
    text: lifted.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), script),
    imports,
  };
}
