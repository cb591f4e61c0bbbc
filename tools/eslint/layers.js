// An ESLint rule for the layout that docs/architecture.md describes.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Imports point down this list. Folders in one row do not import each other. */
const LAYERS = [
  ['bin'],
  ['bench'],
  ['tools'],
  ['conformance'],
  ['src/index.ts', 'src/testing'],
  ['src/cli', 'src/api'],
  ['src/engine.ts'],
  ['src/differential'],
  ['src/test262'],
  ['src/runner'],
  ['src/report'],
  ['src/compare'],
  ['src/tracer'],
  ['src/host'],
  ['src/extensions'],
  ['src/builtins'],
  ['src/evaluator'],
  ['src/parser'],
  ['src/spec'],
  ['src/trace'],
];

const isIn = (path, folder) => path === folder || path.startsWith(`${folder}/`);
const layerOf = (path) => LAYERS.flat().find((folder) => isIn(path, folder));
const rankOf = (layer) => LAYERS.findIndex((row) => row.includes(layer));

/** Why one file may not import another, if it may not. Both paths are from the project's root. */
export function layerProblem(importer, imported, isTypeOnly) {
  if (isIn(importer, 'src') && !isIn(imported, 'src')) return 'Nothing in src imports from outside it.';
  const [own, other] = [layerOf(importer), layerOf(imported)];
  if (isIn(importer, 'src') && own === undefined) return 'Give this folder its place in tools/eslint/layers.js.';
  if (own === undefined || other === undefined || own === other || /\.test\.[jt]s$/.test(importer)) return undefined;
  if (other === 'src/testing' && isIn(importer, 'src')) return 'src/testing is for tests.';
  // The engine is loaded as a bundle, whose type is that of its entry.
  if (other === 'src/engine.ts' && isTypeOnly) return undefined;
  if (rankOf(other) === rankOf(own)) return `${own} and ${other} do not import each other.`;
  return rankOf(other) < rankOf(own) ? `${own} lies below ${other}, so it cannot import from there.` : undefined;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const fromRoot = (path) => relative(ROOT, path).replaceAll(sep, '/');
    const check = ({ source, importKind, exportKind }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const imported = fromRoot(resolve(dirname(context.filename), source.value));
      const message = layerProblem(fromRoot(context.filename), imported, (importKind ?? exportKind) === 'type');
      if (message !== undefined) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check };
  },
};
