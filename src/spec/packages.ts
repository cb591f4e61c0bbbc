let requirePackage: NodeJS.Require | undefined;

/** Loads one of the packages that too few programs need for them to be bundled. */
export function loadPackage<Exports>(specifier: string): Exports {
  requirePackage ??= process.getBuiltinModule('node:module').createRequire(import.meta.url);
  return requirePackage(specifier) as Exports;
}
