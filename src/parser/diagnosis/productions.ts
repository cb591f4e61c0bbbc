/** The production that the parser was in the middle of. */
import type { TokenType } from 'acorn';
import type * as ast from '../ast.ts';
import { FUNCTION_METHODS, functionProduction, lexicalProduction } from './enclosing.ts';
import { type Call, type Failure, nodeOf } from './failure.ts';
import type { ProductionName } from './rules.ts';

type Names = Record<string, ProductionName | undefined>;

/** The methods that read one production. */
const BY_METHOD: Names = {
  parseIfStatement: 'IfStatement',
  parseWhileStatement: 'WhileStatement',
  parseDoStatement: 'DoWhileStatement',
  parseForStatement: 'IterationStatement',
  parseForIn: 'ForInOfStatement',
  parseWithStatement: 'WithStatement',
  parseSwitchStatement: 'SwitchStatement',
  parseReturnStatement: 'ReturnStatement',
  parseThrowStatement: 'ThrowStatement',
  parseTryStatement: 'TryStatement',
  parseCatchClauseParam: 'Catch',
  parseDebuggerStatement: 'DebuggerStatement',
  parseLabeledStatement: 'LabelledStatement',
  parseExpressionStatement: 'ExpressionStatement',
  parseClassSuper: 'ClassHeritage',
  parseClassElement: 'ClassElement',
  parseClassField: 'FieldDefinition',
  parseClassStaticBlock: 'ClassStaticBlock',
  parseGetterSetter: 'MethodDefinition',
  parseImport: 'ImportDeclaration',
  parseImportSpecifier: 'ImportSpecifier',
  parseImportNamespaceSpecifier: 'NameSpaceImport',
  parseWithClause: 'WithClause',
  parseExport: 'ExportDeclaration',
  parseParenAndDistinguishExpression: 'CoverParenthesizedExpressionAndArrowParameterList',
  parseDynamicImport: 'ImportCall',
  parseImportMeta: 'ImportMeta',
  parseTemplate: 'TemplateLiteral',
  parseYield: 'YieldExpression',
  parseAwait: 'AwaitExpression',
};

/** By acorn's label for the operator. */
const BY_OPERATOR: Names = {
  '??': 'CoalesceExpression',
  '||': 'LogicalORExpression',
  '&&': 'LogicalANDExpression',
  '|': 'BitwiseORExpression',
  '^': 'BitwiseXORExpression',
  '&': 'BitwiseANDExpression',
  '==/!=/===/!==': 'EqualityExpression',
  '</>/<=/>=': 'RelationalExpression',
  in: 'RelationalExpression',
  instanceof: 'RelationalExpression',
  '<</>>/>>>': 'ShiftExpression',
  '+/-': 'AdditiveExpression',
  '*': 'MultiplicativeExpression',
  '/': 'MultiplicativeExpression',
  '%': 'MultiplicativeExpression',
};

/** The methods that tell their production only once they are past their first token. */
function productionBegun({ method, token, finished, args, caller }: Call): ProductionName | undefined {
  const { label } = token;
  switch (method) {
    case 'parseBlock':
      return caller?.method === 'parseFunctionBody' ? undefined : 'Block';
    case 'parseFor':
      return 'ForStatement';
    case 'parseExportSpecifiers':
      return 'NamedExports';
    case 'parseExpression':
      return finished && 'Expression';
    case 'parseMaybeAssign':
      return finished && 'AssignmentExpression';
    case 'parseMaybeConditional':
      return finished && 'ConditionalExpression';
    case 'parseExprOp':
      return BY_OPERATOR[label];
    case 'parseMaybeUnary':
      if (finished) return 'ExponentiationExpression';
      return label === '++/--' ? 'UpdateExpression' : 'UnaryExpression';
    case 'parseSubscript':
      if (label === '?.') return 'OptionalChain';
      return label === '(' ? 'Arguments' : 'MemberExpression';
    case 'parseNew':
      return 'NewExpression';
    case 'parseExprList':
      return undefined;
    case 'parseExprAtom':
      return label === '[' ? 'ArrayLiteral' : undefined;
    case 'parseBindingAtom':
      return label === '[' ? 'ArrayBindingPattern' : undefined;
    case 'parseObj':
      return args[0] ? 'ObjectBindingPattern' : 'ObjectLiteral';
    case 'parseProperty':
      return args[0] ? 'BindingProperty' : 'PropertyDefinition';
    case 'parsePropertyName':
      return 'ComputedPropertyName';
    default:
      return undefined;
  }
}

function productionOf(call: Call, position: number): ProductionName | undefined {
  const { method, args, caller } = call;
  if (FUNCTION_METHODS.includes(method)) return functionProduction(call);
  if (method === 'parseClass') return args[1] ? 'ClassDeclaration' : 'ClassExpression';
  if (method === 'parseBreakContinueStatement') return args[1] === 'break' ? 'BreakStatement' : 'ContinueStatement';
  if (method === 'parseExprList' && caller?.method === 'parseNew') return 'Arguments';
  if (method === 'parseBindingList' && (args[0] as TokenType).label === ')') return 'FormalParameters';
  if (method === 'parseVarStatement' || (method === 'parseStatement' && isUsingDeclaration(call))) {
    const { kind } = (method === 'parseStatement' ? call.finished?.result : nodeOf(call)) as ast.VariableDeclaration;
    return kind === 'var' ? 'VariableStatement' : lexicalProduction(kind);
  }
  if (method === 'parseVar' && !args[1]) return args[2] === 'var' ? 'VariableDeclaration' : lexicalProduction(args[2]);
  return BY_METHOD[method] ?? (call.start < position ? productionBegun(call) : undefined);
}

/** acorn reads the semicolon of a `using` declaration in parseStatement itself. */
const isUsingDeclaration = ({ finished }: Call): boolean => finished?.method === 'parseVar';

/** The innermost production that has begun, and the call that reads it. A decorator is not of this grammar. */
export function productionInProgress({ calls, error }: Failure): { name: ProductionName; call: Call } | undefined {
  for (const call of calls) {
    if (call.method.startsWith('parseDecorat')) return undefined;
    const name = productionOf(call, error.span.start);
    if (name !== undefined) return { name, call };
  }
  return undefined;
}
