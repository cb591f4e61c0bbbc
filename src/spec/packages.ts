import { leaveTrial } from './index.ts';

let requirePackage: NodeJS.Require | undefined;

/** Loads one of the packages that too few programs need for them to be bundled. */
export function loadPackage<Exports>(specifier: string): Exports {
  // Node must not be stopped halfway through loading.
  leaveTrial();
  requirePackage ??= process.getBuiltinModule('node:module').createRequire(import.meta.url);
  return requirePackage(specifier) as Exports;
}
