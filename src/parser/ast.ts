/** The syntax tree: acorn's ESTree, with the decorators draft's nodes and the facts that `annotate` adds. */
import type * as acorn from 'acorn';
import type { SourceFile } from '../trace/index.ts';

export type * from 'acorn';

export interface Decorator extends acorn.Node {
  type: 'Decorator';
  /** What follows the `@`, without the parentheses of `@(…)`. */
  expression: acorn.Expression;
  /** Where an extension decorates parameters, a method's decorators end with those of its parameters, which have this. */
  parameterIndex?: number;
  /** Set if it is not written in the source, but added by the file's language. */
  isImplied?: true;
}

declare module 'acorn' {
  interface Node {
    file: SourceFile;
    /** Whether the node is strict mode code. For a function, whether its own code is. */
    strict: boolean;
    /** Whether evaluating the node can reach a `yield` or an `await` of the running function. */
    suspends: boolean;
  }

  interface NodeTypes {
    decorator: Decorator;
  }

  interface Identifier {
    /** Set on `(x)`, which is no IdentifierRef, and so gives no name to a function assigned to it. */
    parenthesized?: boolean;
    /** The evaluator's cache of where the binding lives. */
    hops: number;
    slot: number;
  }

  interface CallExpression {
    inTailPosition: boolean;
    hasSpread: boolean;
  }

  interface NewExpression {
    hasSpread: boolean;
  }

  interface ForStatement {
    /** Whether anything in it can make a function, which might hold on to the bindings of one iteration. */
    hasClosures: boolean;
  }

  interface TaggedTemplateExpression {
    inTailPosition: boolean;
  }

  interface Function {
    /** Whether its parameters or body, nested functions aside, hold a call that may be a direct eval. */
    hasDirectEval: boolean;
    /** Whether anything in it can read its `arguments`. */
    seesArguments: boolean;
    /** Set by an extension on a constructor whose body initializes the fields, at a place that the extension marks. */
    defersFields?: true;
  }

  /** A class's range starts at its first decorator, unless its decorators precede `export`. */
  interface Class {
    /** From either side of `export`. */
    decorators: Decorator[];
    /** The extension that evaluates it, if one does. Its parser plugin sets this. */
    extension?: string;
  }

  /** Only an extension decorates the members of an object literal. Their ranges leave the decorators out. */
  interface Property {
    decorators?: Decorator[];
  }

  interface ObjectExpression {
    /** The extension that evaluates it, if one does. */
    extension?: string;
  }

  /** The range of a class element covers its decorators and `static`. */
  interface MethodDefinition {
    decorators: Decorator[];
    /** Where the method's own source text starts: after its decorators and `static`. */
    textStart: number;
  }

  interface PropertyDefinition {
    decorators: Decorator[];
    /** Whether it is an auto-accessor: `accessor x`. */
    accessor: boolean;
    /** Set by an extension if it is there only to be decorated, and makes no field. */
    isOnlyDeclared?: true;
    /** Set by an extension that knows better than by its initializer and decorators whether anything gives it a value. */
    getsValue?: boolean;
  }
}

export type FunctionNode =
  | acorn.FunctionDeclaration
  | acorn.AnonymousFunctionDeclaration
  | acorn.FunctionExpression
  | acorn.ArrowFunctionExpression;
export type ClassNode = acorn.ClassDeclaration | acorn.AnonymousClassDeclaration | acorn.ClassExpression;
export type ClassElement = acorn.MethodDefinition | acorn.PropertyDefinition | acorn.StaticBlock;
export type StatementListItem = acorn.Statement | acorn.ModuleDeclaration;
