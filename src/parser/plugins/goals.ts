import { tokTypes as tt } from 'acorn';
import type * as ast from '../ast.ts';
import { Scope } from './acorn-internals.ts';
import { DecoratorsParser } from './decorators.ts';

/** What the code around a direct eval allows the evaluated text to use. */
export interface EvalContext {
  strict: boolean;
  inFunction: boolean;
  inMethod: boolean;
  inDerivedConstructor: boolean;
  inClassFieldInitializer: boolean;
  /** The private names in scope, each with its `#`. */
  privateIdentifiers: string[];
}

/** The ways in besides a whole script or module: the text of an eval, and that of a dynamic function. */
export class GoalParser extends DecoratorsParser {
  private evalContext: EvalContext | undefined;

  parseEval(context: EvalContext): ast.Program {
    this.evalContext = context;
    this.strict ||= context.strict;
    if (context.inMethod) this.scopeStack[0].flags |= Scope.SUPER;
    if (context.inDerivedConstructor) this.scopeStack[0].flags |= Scope.DIRECT_SUPER;
    if (context.privateIdentifiers.length === 0) return this.parse();
    const declared = this.enterClassBody();
    for (const identifier of context.privateIdentifiers) declared[identifier.slice(1)] = 'true';
    const program = this.parse();
    this.exitClassBody();
    return program;
  }

  /** Parses the whole text as the body of a function. A parameter gives way to a `let`, `const` or class of its name. */
  parseAsFunctionBody(parameters: readonly string[]): ast.FunctionExpression {
    const [scope] = this.scopeStack;
    scope.flags = Scope.FUNCTION;
    const { body, start, end } = this.parse();
    const params = parameters.map((name) => ({
      type: 'Identifier',
      name: scope.lexical.includes(name) ? `*${name}*` : name,
      start,
      end: start,
    }));
    const block = { type: 'BlockStatement', body, start, end };
    const traits = { id: null, expression: false, generator: false, async: false };
    return { type: 'FunctionExpression', start, end, ...traits, params, body: block } as ast.FunctionExpression;
  }

  override get allowNewDotTarget(): boolean {
    return this.evalContext?.inFunction || super.allowNewDotTarget;
  }

  protected override forbidsArguments(): boolean {
    if (this.currentThisScope() !== this.scopeStack[0]) return super.forbidsArguments();
    return this.evalContext?.inClassFieldInitializer ?? false;
  }

  /**
   * Parses a text that is one function expression. Its parameters and its body are each valid alone exactly if the
   * braces that were put around the body turn out to be the function's own.
   */
  parseLoneFunction(bodyStart: number): ast.FunctionExpression {
    this.nextToken();
    const node = this.parseExprAtom() as ast.FunctionExpression;
    if (node.body.start !== bodyStart) {
      this.refuse({ start: 0, end: bodyStart }, 'The parameters of a dynamic function must be valid on their own');
    }
    if (this.type !== tt.eof) {
      this.raise(this.lastTokStart, "The body of a dynamic function must be valid on its own: this '}' closes nothing");
    }
    return node;
  }
}
