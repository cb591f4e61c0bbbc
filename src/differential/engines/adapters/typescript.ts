import { DIALECTS_OF } from '../catalogue.ts';
import { type Adapter, type AdapterSettings, earlyError } from './adapter.ts';
import { type TranspileOptions, transpilerAdapter } from './transpiler.ts';
import { loadCompiler } from './typescript-compiler.ts';

export async function createAdapter(settings: AdapterSettings): Promise<Adapter> {
  const { project, lowers } = settings;
  const ts = await loadCompiler(project);

  function transpile(text: string, { isModule, semantics, compilerOptions }: TranspileOptions): string {
    const isLegacy = semantics.decorators === 'typescript-legacy';
    const { outputText, diagnostics = [] } = ts.transpileModule(text, {
      // Only a TypeScript file may decorate parameters.
      fileName: isLegacy || compilerOptions ? 'program.ts' : 'program.js',
      reportDiagnostics: true,
      compilerOptions: {
        target: lowers ? ts.ScriptTarget.ES2021 : ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
        moduleDetection: isModule ? ts.ModuleDetectionKind.Force : ts.ModuleDetectionKind.Legacy,
        verbatimModuleSyntax: isModule,
        alwaysStrict: false,
        ...(compilerOptions && {
          module: ts.ModuleKind.Preserve,
          verbatimModuleSyntax: compilerOptions.verbatimModuleSyntax === true,
          emitDecoratorMetadata: isLegacy && compilerOptions.emitDecoratorMetadata === true,
          strictNullChecks: compilerOptions.strictNullChecks === true,
        }),
        experimentalDecorators: isLegacy,
        useDefineForClassFields: semantics.fields === 'define',
      },
    });
    // Those with no file are about the options.
    const error = diagnostics.find(({ file, category }) => file && category === ts.DiagnosticCategory.Error);
    if (error) throw earlyError('SyntaxError', ts.flattenDiagnosticMessageText(error.messageText, '\n'));
    return outputText;
  }

  return transpilerAdapter({ dialects: DIALECTS_OF.typescript, transpile }, settings);
}
