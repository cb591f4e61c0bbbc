// An ESLint rule against a generator that is called and never run, as when a `yield*` is dropped. It needs types.

/** Parents that run the generator, or hand it to their own parent. */
const RUNS = {
  YieldExpression: ({ delegate }) => delegate,
  ForOfStatement: ({ right }, node) => right === node,
  SpreadElement: () => true,
  MemberExpression: ({ object }, node) => object === node,
  VariableDeclarator: ({ id }) => id.type === 'ArrayPattern',
};

function passesOn(parent, node) {
  if (parent.type === 'ConditionalExpression') return parent.test !== node;
  if (parent.type === 'LogicalExpression') return parent.right === node;
  return parent.type === 'TSNonNullExpression' || parent.type === 'ChainExpression';
}

export const generatorsAreRun = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { program, esTreeNodeToTSNodeMap, getTypeAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const isNamed = (type, pattern) =>
      type.isUnion() ? type.types.some((each) => isNamed(each, pattern)) : pattern.test(type.symbol?.name ?? '');

    /** For an argument it is the type as declared, since a type parameter would be inferred from the generator itself. */
    function expectedType(node) {
      const { parent } = node;
      if (parent.type === 'CallExpression' && parent.callee !== node) {
        const { parameters = [] } = checker.getResolvedSignature(esTreeNodeToTSNodeMap.get(parent)).declaration ?? {};
        const parameter = parameters[parent.arguments.indexOf(node)];
        return parameter && checker.getTypeAtLocation(parameter);
      }
      if (parent.type === 'ArrowFunctionExpression' && !parent.returnType) {
        return expectedType(parent)?.getNonNullableType().getCallSignatures()[0]?.getReturnType();
      }
      return checker.getContextualType(esTreeNodeToTSNodeMap.get(node));
    }

    /** As with an array's `pop`, which only passes a generator on. */
    function isLibraryCall(node) {
      const { declaration } = checker.getResolvedSignature(esTreeNodeToTSNodeMap.get(node));
      return declaration !== undefined && program.isSourceFileDefaultLibrary(declaration.getSourceFile());
    }

    /** Whether it goes where a generator is expected, or into a variable whose every use is so. */
    function isRun(node) {
      const { parent } = node;
      if (RUNS[parent.type]?.(parent, node)) return true;
      if (passesOn(parent, node)) return isRun(parent);
      if (parent.type === 'VariableDeclarator') {
        const uses = context.sourceCode.getDeclaredVariables(parent).flatMap(({ references }) => references);
        const reads = uses.filter((use) => use.isRead());
        return reads.length > 0 && reads.every(({ identifier }) => isRun(identifier));
      }
      const expected = expectedType(node);
      return expected !== undefined && isNamed(expected, /^(Generator|Iterable|Iterator|IterableIterator)$/);
    }

    return {
      CallExpression(node) {
        if (!isNamed(getTypeAtLocation(node), /^Generator$/) || isRun(node) || isLibraryCall(node)) return;
        context.report({
          node,
          message: 'This generator is never run. Write yield* before it, or direct(…) around it.',
        });
      },
    };
  },
};
