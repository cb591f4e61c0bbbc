/** Imports and exports as `require` and `exports`, for a file that tsc would make CommonJS of. */

import type * as t from '@babel/types';
import type { Context } from './context.ts';
import { afterDecorators } from './functions.ts';
import { exportsType, hasModuleSyntax, isBare } from './modules.ts';
import { eraseExport, exportInto, moveVariables, translateAlias } from './namespaces.ts';
import { accessOf, boundBy, endOf, isErased, nameOf, rangeOf, startOf } from './nodes.ts';
import { bindingOf, exportedValues, importedValues, isKept } from './specifiers.ts';

/** The lexer that finds a CommonJS file's exports knows `__exportStar` by its name. */
const HELPERS = {
  __importDefault: '(loaded) => loaded?.__esModule ? loaded : { default: loaded }',
  __importStar:
    '(loaded) => { if (loaded?.__esModule) return loaded; const view = {};' +
    'for (const key of Object.getOwnPropertyNames(Object(loaded))) if (key !== "default") ' +
    'Object.defineProperty(view, key, { enumerable: true, get: () => loaded[key] });' +
    'view.default = loaded; return view; }',
  __exportStar:
    '(loaded, target) => { for (const key in loaded) if (key !== "default" && !Object.hasOwn(target, key)) ' +
    'Object.defineProperty(target, key, { enumerable: true, get: () => loaded[key] }); }',
};

const requireOf = ({ value }: t.StringLiteral): string => `require(${JSON.stringify(value)})`;

class CommonJSTranslation {
  readonly helpers = new Set<keyof typeof HELPERS>();
  /** Each is undefined until its declaration has run, which is what a cycle of imports sees. */
  readonly exportedNames = new Set<string>();
  /** The exports of functions, which come before the first statement. */
  readonly hoisted: string[] = [];

  constructor(private readonly context: Context) {}

  withInterop(helper: '__importDefault' | '__importStar', loaded: string): string {
    if (!this.context.options.esModuleInterop) return loaded;
    this.helpers.add(helper);
    return `${helper}(${loaded})`;
  }

  import(node: t.ImportDeclaration): void {
    const { context } = this;
    const object = context.freshName(node.source.value.split('/').at(-1) as string);
    const values = importedValues(node);
    const keyOf = (each: t.Node): string => (each.type === 'ImportSpecifier' ? nameOf(each.imported) : 'default');
    for (const each of values) {
      const binding = bindingOf(each, context);
      if (binding.declarations.some((other) => other !== each && !isErased(other))) continue;
      if (each.type === 'ImportNamespaceSpecifier') continue;
      binding.access = keyOf(each) === 'default' ? `${object}_default.default` : object + accessOf(keyOf(each));
    }
    context.deferred.unshift(() => {
      const kept = values.filter((each) => isKept(each, context));
      if (kept.length === 0 && !isBare(node, context)) return context.eraseStatement(node);
      const views = kept.flatMap((each) => {
        if (each.type === 'ImportNamespaceSpecifier') {
          return `, ${each.local.name} = ${this.withInterop('__importStar', object)}`;
        }
        return keyOf(each) === 'default' ? `, ${object}_default = ${this.withInterop('__importDefault', object)}` : [];
      });
      context.edits.replace(
        rangeOf(node),
        `const ${object} = ${requireOf(node.source)}${[...new Set(views)].join('')};`,
      );
    });
  }

  statement(node: t.Statement): void {
    const { context } = this;
    switch (node.type) {
      case 'ImportDeclaration':
        return;
      case 'TSImportEqualsDeclaration':
        return translateAlias(node, context, 'exports');
      case 'ExportNamedDeclaration':
        return node.declaration ? this.declaration(node, node.declaration) : this.specifiers(node);
      case 'ExportDefaultDeclaration':
        return this.default(node);
      case 'ExportAllDeclaration':
        if (node.exportKind === 'type') return context.eraseStatement(node);
        this.helpers.add('__exportStar');
        return context.edits.replace(rangeOf(node), `__exportStar(${requireOf(node.source)}, exports);`);
      case 'TSExportAssignment':
        return this.assignment(node);
      default:
        return context.visit(node);
    }
  }

  private declaration(node: t.ExportNamedDeclaration, declaration: t.Declaration): void {
    const { context } = this;
    if (isErased(declaration)) return context.eraseStatement(node);
    const id = 'id' in declaration ? declaration.id : declaration;
    for (const { name } of boundBy(id ?? null)) this.exportedNames.add(name);
    eraseExport(node, context);
    if (declaration.type !== 'FunctionDeclaration') return exportInto('exports', declaration, context);
    this.hoisted.push(`exports.${declaration.id?.name} = ${declaration.id?.name};`);
    context.visit(declaration);
  }

  private specifiers(node: t.ExportNamedDeclaration): void {
    const { context } = this;
    const kept = exportedValues(node, context);
    if (kept === undefined) return context.eraseStatement(node);
    const object = context.freshName('exported');
    const getters = kept.map((each) => {
      const name = nameOf(each.exported);
      this.exportedNames.add(name);
      if (each.type !== 'ExportSpecifier')
        return `exports${accessOf(name)} = ${this.withInterop('__importStar', object)};`;
      const local = nameOf(each.local);
      const from = local === 'default' && node.source ? this.withInterop('__importDefault', object) : object;
      const value = node.source ? from + accessOf(local) : context.use(local);
      return `Object.defineProperty(exports, ${JSON.stringify(name)}, { enumerable: true, get: function () { return ${value}; } });`;
    });
    const load = node.source ? `const ${object} = ${requireOf(node.source)};` : ';';
    context.edits.replace(rangeOf(node), load + getters.join(''));
  }

  private default(node: t.ExportDefaultDeclaration): void {
    const { context } = this;
    const { edits, code } = context;
    const { declaration } = node;
    if (exportsType(declaration, context)) return context.eraseStatement(node);
    if (declaration.type !== 'ClassDeclaration' && declaration.type !== 'FunctionDeclaration') {
      const end = code.indexOf('default', startOf(node)) + 'default'.length;
      edits.replace({ start: startOf(node), end }, 'exports.default =');
      context.visit(declaration, node);
      return context.terminate(node);
    }
    eraseExport(node, context);
    const name = declaration.id?.name ?? context.freshName('default');
    if (!declaration.id) {
      const start = afterDecorators(declaration);
      const keyword = /class|function(\s*\*)?/.exec(code.slice(start, endOf(declaration))) as RegExpExecArray;
      edits.insert(start + keyword.index + keyword[0].length, ` ${name}`);
    }
    context.visit(declaration, node);
    if (declaration.type === 'FunctionDeclaration') this.hoisted.push(`exports.default = ${name};`);
    else edits.insert(endOf(node), `exports.default = ${name};`, rangeOf(node));
  }

  /** `export = a` takes effect at the end of the file, so `a` may be declared after it. */
  private assignment(node: t.TSExportAssignment): void {
    const { context } = this;
    const { edits, code } = context;
    if (exportsType(node.expression, context)) return context.eraseStatement(node);
    const name = context.freshName('exported');
    edits.replace({ start: startOf(node), end: code.indexOf('=', startOf(node)) + 1 }, `const ${name} = () => (`);
    context.visit(node.expression, node);
    edits.insert(endOf(node) - Number(code[endOf(node) - 1] === ';'), ');');
    context.deferred.push(() => edits.insert(code.length, `\nmodule.exports = ${name}();`, rangeOf(node)));
  }
}

export function translateCommonJS(program: t.Program, prologue: (text: string) => void, context: Context): void {
  const { body } = program;
  const translation = new CommonJSTranslation(context);
  if (context.options.module === 'commonjs') {
    context.dynamicImport = () =>
      `(async (name) => { await 0; return ${translation.withInterop('__importStar', 'require(name)')}; })`;
  }
  for (const node of body) {
    if (node.type === 'ImportDeclaration') translation.import(node);
    // A constant can stay a variable too, and then names its function.
    else if (node.type === 'ExportNamedDeclaration' && (node.declaration as t.VariableDeclaration)?.kind !== 'const') {
      moveVariables(node, 'exports', context.scope);
    }
  }
  for (const node of body) translation.statement(node);
  context.deferred.unshift(() => {
    for (const name of translation.helpers) prologue(`const ${name} = ${HELPERS[name]};`);
    if (hasModuleSyntax(program) && !body.some(({ type }) => type === 'TSExportAssignment')) {
      prologue('Object.defineProperty(exports, "__esModule", { value: true });');
    }
    for (const name of translation.exportedNames) prologue(`exports${accessOf(name)} = void 0;`);
    translation.hoisted.forEach(prologue);
  });
}
