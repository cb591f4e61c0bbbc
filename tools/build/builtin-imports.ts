import { isBuiltin } from 'node:module';

/**
 * Turns a bundle's named imports of Node's own modules into lookups. To import one, Node reads all its exports, and so
 * loads whatever they would load lazily.
 */
export function lookUpBuiltins(bundle: string): string {
  const lookups: string[] = [];
  const rest = bundle.replace(/^import \{([\w\s,$]+)\} from "([^"]+)";\n/gm, (line, names: string, module: string) => {
    if (!isBuiltin(module)) return line;
    lookups.push(`const {${names.replaceAll(' as ', ': ')}} = process.getBuiltinModule("${module}");\n`);
    return '';
  });
  return lookups.join('') + rest;
}
