/**
 * esbuild turns every top-level `const` and `class` into a `var`, which V8 must load on each use. This turns them back
 * into constants, which it folds. `sourceOf` gives the text of one of our files, by the path in esbuild's comments.
 */
export function restoreConstants(bundle: string, sourceOf: (path: string) => string | undefined): string {
  let constants = new Set<string>();
  return bundle.replace(/^\/\/ (\S+\.\w+)$|^var ([\w$]+) = /gm, (line, path?: string, name: string = '') => {
    if (path !== undefined) {
      const source = sourceOf(path) ?? '';
      const declared = source.matchAll(/^(?:export )?(?:const|(?:abstract )?class) ([\w$]+)/gm);
      constants = new Set(Array.from(declared, (match) => match[1]));
      return line;
    }
    // A name that two files declare gets a number.
    return constants.has(name) || constants.has(name.replace(/\d+$/, '')) ? `const ${name} = ` : line;
  });
}
