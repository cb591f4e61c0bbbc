// An ESLint rule that keeps the order of an index's lines from mattering. A file that imports the index of its own folder
// may be loaded before any other file there, so what it uses while it loads must come from the file that declares it.

const OWN_INDEX = /^(\.\/|(\.\.\/)+)index\.ts$/;

function isUsedWhileLoading({ identifier, from, isValueReference }) {
  if (isValueReference === false || identifier.parent.type === 'ExportSpecifier') return false;
  for (let node = identifier; node; node = node.parent) if (node.type === 'TSTypeQuery') return false;
  for (let scope = from; scope; scope = scope.upper) {
    if (scope.type === 'function') return false;
    if (scope.type === 'class-field-initializer' && !scope.block.parent.static) return false;
  }
  return true;
}

export const loadOrder = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    ImportDeclaration(node) {
      if (!OWN_INDEX.test(node.source.value)) return;
      for (const { name, references } of context.sourceCode.getDeclaredVariables(node)) {
        const use = references.find(isUsedWhileLoading);
        const message = `${name} is used while this file loads, so import it from its own file, not from index.ts.`;
        if (use !== undefined) context.report({ node: use.identifier, message });
      }
    },
  }),
};
