/** Source text to annotated trees. */
import { SourceFile } from '../trace/index.ts';
import { annotate } from './annotate.ts';
import { diagnose } from './diagnosis/diagnose.ts';
import { NestingLimitError, ParseError } from './parse-error.ts';
import type { EvalContext, GoalParser } from './plugins/goals.ts';
import { createParser, type Syntax, type Translation } from './syntax.ts';
import { withUniformNodes } from './uniform-nodes.ts';
import type * as ast from './ast.ts';

export type DynamicFunctionPrefix = 'function' | 'function*' | 'async function' | 'async function*';

/** Parses a script or, given the context of the call, the text of an eval. */
export function parseScript(file: SourceFile, context?: EvalContext, syntax?: Syntax): ast.Program {
  return parseText(file, 'script', syntax, (parser) =>
    context === undefined ? parser.parse() : parser.parseEval(context),
  );
}

export function parseModule(file: SourceFile, syntax?: Syntax): ast.Program {
  return parseText(file, 'module', syntax, (parser) => parser.parse());
}

/** Parses a whole file as the body of a function with those parameters, as a host does with CommonJS. */
export function parseFunctionBody(
  file: SourceFile,
  parameters: readonly string[],
  syntax?: Syntax,
): ast.FunctionExpression {
  return parseText(file, 'script', syntax, (parser) => parser.parseAsFunctionBody(parameters));
}

/** Assembles and parses the source text of `new Function(parameters, body)` and its kin. */
export function parseDynamicFunction(
  prefix: DynamicFunctionPrefix,
  parameters: string,
  body: string,
  syntax?: Syntax,
): ast.FunctionExpression {
  const head = `${prefix} anonymous(${parameters}\n) `;
  const file = new SourceFile('<dynamic function>', `${head}{\n${body}\n}`);
  return parseText(file, 'script', syntax, (parser) => parser.parseLoneFunction(head.length));
}

/**
 * Whether the first thing that keeps a text from being a script is an import or export declaration, `import.meta`, or a
 * top-level await. As in Node, a text that is a valid script, such as `await (x)`, is one.
 */
export function hasModuleSyntax(file: SourceFile, syntax?: Syntax): boolean {
  if (file.translate) return isTranslatedToModule(file.translate);
  if (!/\b(?:import|export|await)\b/.test(file.text)) return false;
  const asScript = errorOf(file, 'script', syntax);
  if (asScript === undefined) return false;
  if (MODULE_ONLY.test(asScript.message)) return true;
  const asModule = errorOf(file, 'module', syntax);
  return asModule === undefined || (asModule.message !== asScript.message && asModule.span.start > asScript.span.start);
}

function isTranslatedToModule(translate: () => Translation): boolean {
  try {
    const { file, syntax } = translate();
    return hasModuleSyntax(file, syntax);
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

const MODULE_ONLY = /^'import' and 'export' may appear only with|^Cannot use 'import\.meta'/;

/** The error as the parser raises it, with no time spent on a diagnosis. */
function errorOf(file: SourceFile, sourceType: 'script' | 'module', syntax?: Syntax): ParseError | undefined {
  try {
    parseWith(createParser(file, sourceType, syntax), (parser) => parser.parse());
    return undefined;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/**
 * acorn's tokenizer gives names, strings and templates their values, and its parser checks the early errors as it
 * goes, which does the work of the operations that only those rules use.
 *
 * @covers sec-parsetext
 * @covers sec-identifiercodepoints
 * @covers sec-identifiercodepoint
 * @covers sec-string-literals-static-semantics-mv
 * @covers sec-static-semantics-sv
 * @covers sec-static-semantics-tv
 * @covers sec-static-semantics-trv
 * @covers sec-static-semantics-stringvalue
 * @covers sec-static-semantics-containsduplicatelabels
 * @covers sec-static-semantics-containsundefinedbreaktarget
 * @covers sec-static-semantics-containsundefinedcontinuetarget
 * @covers sec-static-semantics-contains
 * @covers sec-static-semantics-computedpropertycontains
 * @covers sec-static-semantics-hasdirectsuper
 * @covers sec-static-semantics-specialmethod
 * @covers sec-static-semantics-propname
 * @covers sec-static-semantics-iscomputedpropertykey
 * @covers sec-static-semantics-classelementkind
 * @covers sec-static-semantics-prototypepropertynamelist
 * @covers sec-static-semantics-allprivateidentifiersvalid
 * @covers sec-static-semantics-propertynamelist
 * @covers sec-static-semantics-exportedbindings
 * @covers sec-static-semantics-exportednames
 * @covers sec-static-semantics-referencedbindings
 * @covers sec-islabelledfunction
 */
function parseText<T extends ast.Program | ast.FunctionExpression>(
  file: SourceFile,
  sourceType: 'script' | 'module',
  syntax: Syntax | undefined,
  parseGoal: (parser: GoalParser) => T,
): T {
  const translation = file.translate?.();
  const newParser = (): GoalParser =>
    createParser(translation?.file ?? file, sourceType, translation?.syntax ?? syntax);
  try {
    return parseWith(newParser(), parseGoal, file);
  } catch (caught) {
    if (!(caught instanceof ParseError)) throw caught;
    const error = caught instanceof NestingLimitError ? caught : diagnose(caught, newParser(), parseGoal);
    throw translation ? Object.assign(error, { span: { file, ...translation.rangeOf(error.span) } }) : error;
  }
}

function parseWith<T extends ast.Program | ast.FunctionExpression>(
  parser: GoalParser,
  parseGoal: (parser: GoalParser) => T,
  original = parser.file,
): T {
  try {
    const parsed = parseGoal(parser);
    original.translate?.().restore(parsed);
    const root = withUniformNodes(parsed);
    annotate(root, original, parser.strict);
    return root;
  } catch (error) {
    if (isStackOverflow(error)) parser.refuseNesting('the parser ran out of stack');
    throw error;
  }
}

/** V8 reports an overflow as a RangeError or, if it was compiling one of acorn's patterns, as a SyntaxError. */
function isStackOverflow(error: unknown): boolean {
  return (
    (error instanceof RangeError || error instanceof SyntaxError) && /call stack|stack overflow/i.test(error.message)
  );
}
