import type * as ast from './ast.ts';

/**
 * Sets `inTailPosition` on the calls of one strict function.
 *
 * @covers sec-isintailposition
 */
export function markTailCalls(node: ast.FunctionNode): void {
  if (node.generator || node.async) return;
  if (node.body.type === 'BlockStatement') markStatement(node.body);
  else markExpression(node.body);
}

/** @covers sec-static-semantics-hascallintailposition */
function markStatement(node: ast.Statement): void {
  switch (node.type) {
    case 'BlockStatement':
      return markStatementList(node.body);
    case 'IfStatement':
      markStatement(node.consequent);
      if (node.alternate) markStatement(node.alternate);
      return;
    case 'ForStatement':
      // The loop's resources are disposed of after the call returns.
      if (!node.init || !isUsing(node.init)) markStatement(node.body);
      return;
    case 'DoWhileStatement':
    case 'WhileStatement':
    case 'ForInStatement':
    case 'LabeledStatement':
      return markStatement(node.body);
    case 'SwitchStatement':
      for (const clause of node.cases) markStatementList(clause.consequent);
      return;
    case 'TryStatement':
      if (node.finalizer) markStatement(node.finalizer);
      else if (node.handler) markStatement(node.handler.body);
      return;
    case 'ReturnStatement':
      if (node.argument) markExpression(node.argument);
  }
}

/** @covers sec-static-semantics-containsusing */
function markStatementList(statements: ast.Statement[]): void {
  for (const statement of statements) {
    if (isUsing(statement)) return;
    markStatement(statement);
  }
}

function isUsing(node: ast.AnyNode): boolean {
  return node.type === 'VariableDeclaration' && node.kind === 'using';
}

function markExpression(node: ast.Expression): void {
  switch (node.type) {
    case 'SequenceExpression':
      return markExpression(node.expressions[node.expressions.length - 1]);
    case 'ConditionalExpression':
      markExpression(node.consequent);
      return markExpression(node.alternate);
    case 'LogicalExpression':
      return markExpression(node.right);
    case 'ChainExpression':
      return markExpression(node.expression);
    case 'CallExpression':
      node.inTailPosition = node.callee.type !== 'Super';
      return;
    case 'TaggedTemplateExpression':
      node.inTailPosition = true;
  }
}
