/** One pass over the tree that adds the facts of `ast.ts`. */
import type { SourceFile } from '../trace/index.ts';
import { markTailCalls } from './tail-calls.ts';
import type * as ast from './ast.ts';

type Child = ast.AnyNode | null | undefined;

/** What is being learnt about the innermost function, field initializer, static block or program. */
class CodeFacts {
  hasDirectEval = false;
  seesArguments = false;

  constructor(readonly isAsyncGenerator = false) {}
}

/** @covers sec-scriptisstrict */
export function annotate(root: ast.Program | ast.FunctionExpression, file: SourceFile, strict: boolean): void {
  new Annotator(file, strict).visit(root);
}

/** Each method that returns a boolean tells whether what it visited can suspend. */
class Annotator {
  private facts = new CodeFacts();
  private closureCount = 0;
  private readonly interned = new Map<string, string>();

  constructor(
    private readonly file: SourceFile,
    private strict: boolean,
  ) {}

  /** @covers sec-isstrict */
  visit(node: Child): boolean {
    if (!node) return false;
    const outerStrict = this.strict;
    const suspends = this.visitParts(node);
    node.file = this.file;
    node.strict = this.strict;
    node.suspends = suspends;
    this.strict = outerStrict;
    return suspends;
  }

  private visitAll(nodes: Child[]): boolean {
    let suspends = false;
    for (let index = 0; index < nodes.length; index++) {
      if (this.visit(nodes[index])) suspends = true;
    }
    return suspends;
  }

  private visitBoth(first: Child, second: Child): boolean {
    const suspends = this.visit(first);
    return this.visit(second) || suspends;
  }

  private visitCall(node: ast.CallExpression | ast.NewExpression): boolean {
    node.hasSpread = node.arguments.some(({ type }) => type === 'SpreadElement');
    const suspends = this.visit(node.callee);
    return this.visitAll(node.arguments) || suspends;
  }

  /** Visits a name that is no reference, or the computed key in its place. */
  private visitKey(key: ast.AnyNode, computed: boolean): boolean {
    const { seesArguments } = this.facts;
    const suspends = this.visit(key);
    if (!computed) this.facts.seesArguments = seesArguments;
    return suspends;
  }

  private visitParts(node: ast.AnyNode): boolean {
    switch (node.type) {
      case 'Identifier':
        node.name = this.intern(node.name);
        node.parenthesized ??= false;
        if (node.name === 'arguments') this.facts.seesArguments = true;
        return false;
      case 'PrivateIdentifier':
        node.name = this.intern(node.name);
        return false;
      case 'Literal':
        if (typeof node.value === 'string') node.value = this.intern(node.value);
        return false;
      case 'TemplateElement':
      case 'ThisExpression':
      case 'Super':
      case 'EmptyStatement':
      case 'DebuggerStatement':
        return false;

      case 'MemberExpression': {
        const suspends = this.visit(node.object);
        return this.visitKey(node.property, node.computed) || suspends;
      }
      case 'CallExpression':
        node.inTailPosition = false;
        if (node.callee.type === 'Identifier' && node.callee.name === 'eval' && !node.optional) {
          this.facts.hasDirectEval = this.facts.seesArguments = true;
          this.closureCount++;
        }
        return this.visitCall(node);
      case 'NewExpression':
        return this.visitCall(node);
      case 'TaggedTemplateExpression':
        node.inTailPosition = false;
        return this.visitBoth(node.tag, node.quasi);
      case 'TemplateLiteral':
        this.visitAll(node.quasis);
        return this.visitAll(node.expressions);
      case 'AssignmentExpression':
      case 'BinaryExpression':
      case 'LogicalExpression':
        node.operator = this.intern(node.operator);
        return this.visitBoth(node.left, node.right);
      case 'UnaryExpression':
      case 'UpdateExpression':
        node.operator = this.intern(node.operator);
        return this.visit(node.argument);
      case 'AwaitExpression':
      case 'YieldExpression':
        this.visit(node.argument);
        return true;
      case 'ConditionalExpression':
      case 'IfStatement':
        return this.visitAll([node.test, node.consequent, node.alternate]);
      case 'SequenceExpression':
        return this.visitAll(node.expressions);
      case 'ArrayExpression':
      case 'ArrayPattern':
        return this.visitAll(node.elements);
      case 'ObjectExpression':
      case 'ObjectPattern':
        return this.visitAll(node.properties);
      case 'Property': {
        node.kind = this.intern(node.kind);
        const inDecorators = 'decorators' in node && this.visitAll(node.decorators ?? []);
        const inKey = this.visitKey(node.key, node.computed);
        return this.visit(node.value) || inKey || inDecorators;
      }
      case 'AssignmentPattern':
        return this.visitBoth(node.left, node.right);
      case 'SpreadElement':
      case 'RestElement':
      case 'ThrowStatement':
        return this.visit(node.argument);
      case 'ChainExpression':
      case 'ParenthesizedExpression':
      case 'Decorator':
        return this.visit(node.expression);
      case 'MetaProperty':
        return this.visitBoth(node.meta, node.property);
      case 'ImportExpression':
        return this.visitBoth(node.source, node.options);

      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        this.visitFunction(node);
        return false;
      case 'ClassDeclaration':
      case 'ClassExpression': {
        // A class's own decorators are as strict as the code around it (erratum 30).
        const suspends = this.visitAll(node.decorators);
        this.strict = true;
        return this.visitAll([node.id, node.superClass, node.body]) || suspends;
      }
      case 'MethodDefinition':
      case 'PropertyDefinition': {
        if (node.type === 'MethodDefinition') node.kind = this.intern(node.kind);
        this.visitApart([node.value]);
        const suspends = this.visitAll(node.decorators);
        return this.visitKey(node.key, node.computed) || suspends;
      }
      case 'StaticBlock':
        this.visitApart(node.body);
        return false;

      case 'Program':
      case 'BlockStatement':
      case 'ClassBody':
        return this.visitAll(node.body);
      case 'ExpressionStatement':
        return this.visit(node.expression);
      case 'VariableDeclaration':
        node.kind = this.intern(node.kind);
        return this.visitAll(node.declarations) || node.kind === 'await using';
      case 'VariableDeclarator':
        return this.visitBoth(node.id, node.init);
      case 'ReturnStatement':
        return this.visit(node.argument) || (this.facts.isAsyncGenerator && node.argument !== null);
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.visit(node.label);
      case 'LabeledStatement':
        return this.visitBoth(node.label, node.body);
      case 'WithStatement':
        return this.visitBoth(node.object, node.body);
      case 'WhileStatement':
      case 'DoWhileStatement':
        return this.visitBoth(node.test, node.body);
      case 'ForStatement': {
        const { closureCount } = this;
        const suspends = this.visitAll([node.init, node.test, node.update, node.body]);
        node.hasClosures = this.closureCount > closureCount;
        return suspends;
      }
      case 'ForInStatement':
        return this.visitAll([node.left, node.right, node.body]);
      case 'ForOfStatement':
        return this.visitAll([node.left, node.right, node.body]) || node.await;
      case 'SwitchStatement':
        return this.visitAll([node.discriminant, ...node.cases]);
      case 'SwitchCase':
        return this.visitAll([node.test, ...node.consequent]);
      case 'TryStatement':
        return this.visitAll([node.block, node.handler, node.finalizer]);
      case 'CatchClause':
        return this.visitBoth(node.param, node.body);

      case 'ImportDeclaration':
        return this.visitAll([...node.specifiers, node.source, ...node.attributes]);
      case 'ImportSpecifier':
        return this.visitBoth(node.imported, node.local);
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.visit(node.local);
      case 'ImportAttribute':
        return this.visitBoth(node.key, node.value);
      case 'ExportNamedDeclaration':
        return this.visitAll([node.declaration, ...node.specifiers, node.source, ...node.attributes]);
      case 'ExportSpecifier':
        return this.visitBoth(node.local, node.exported);
      case 'ExportDefaultDeclaration':
        return this.visit(node.declaration);
      case 'ExportAllDeclaration':
        return this.visitAll([node.exported, node.source, ...node.attributes]);
    }
  }

  /**
   * @covers sec-static-semantics-functionbodycontainsusestrict
   * @covers sec-static-semantics-concisebodycontainsusestrict
   * @covers sec-static-semantics-asyncconcisebodycontainsusestrict
   */
  private visitFunction(node: ast.FunctionNode): void {
    this.strict ||= node.body.type === 'BlockStatement' && node.body.body.some(isUseStrictDirective);
    this.visit(node.id);
    const facts = this.visitApart([...node.params, node.body], new CodeFacts(node.async && node.generator));
    node.hasDirectEval = facts.hasDirectEval;
    node.seesArguments = facts.seesArguments;
    if (node.type === 'ArrowFunctionExpression' && facts.seesArguments) this.facts.seesArguments = true;
    if (this.strict) markTailCalls(node);
  }

  /** Visits code that runs as a function of its own. */
  private visitApart(nodes: Child[], facts = new CodeFacts()): CodeFacts {
    const outer = this.facts;
    this.closureCount++;
    this.facts = facts;
    this.visitAll(nodes);
    this.facts = outer;
    return facts;
  }

  /** V8 keeps one copy of a string that has been a property key, and compares such strings by address. */
  private intern<T extends string>(text: T): T {
    let interned = this.interned.get(text);
    if (interned === undefined) {
      const holder: Record<string, null> = Object.create(null);
      holder[text] = null;
      [interned] = Object.keys(holder);
      this.interned.set(interned, interned);
    }
    return interned as T;
  }
}

function isUseStrictDirective(statement: ast.Statement): boolean {
  return statement.type === 'ExpressionStatement' && statement.directive === 'use strict';
}
