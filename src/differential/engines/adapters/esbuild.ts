import type * as Esbuild from 'esbuild';
import { DIALECTS_OF } from '../catalogue.ts';
import { importPeer } from '../peers.ts';
import { type Adapter, type AdapterSettings, earlyError } from './adapter.ts';
import { type TranspileOptions, transpilerAdapter } from './transpiler.ts';

export async function createAdapter(settings: AdapterSettings): Promise<Adapter> {
  const { project, lowers } = settings;
  const esbuild = await importPeer<typeof Esbuild>('esbuild', project);

  function transpile(text: string, { isModule, semantics, compilerOptions: own }: TranspileOptions): string {
    const compilerOptions = {
      experimentalDecorators: semantics.decorators === 'typescript-legacy',
      useDefineForClassFields: semantics.fields === 'define',
      verbatimModuleSyntax: own?.verbatimModuleSyntax !== false,
    };
    // esbuild heeds these options only in TypeScript.
    const isTypeScript =
      own !== undefined || compilerOptions.experimentalDecorators || !compilerOptions.useDefineForClassFields;
    try {
      return esbuild.transformSync(text, {
        loader: isTypeScript ? 'ts' : 'js',
        sourcefile: `program.${isModule ? 'm' : ''}${isTypeScript ? 'ts' : 'js'}`,
        target: lowers ? 'es2021' : 'es2022',
        supported: { 'top-level-await': true, 'arbitrary-module-namespace-names': true },
        // Without it, esbuild does not claim to keep the names of functions and classes.
        keepNames: true,
        logLevel: 'silent',
        tsconfigRaw: { compilerOptions },
      }).code;
    } catch (error) {
      const [first] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
      throw first === undefined || first.text.startsWith('panic') ? error : earlyError('SyntaxError', first.text);
    }
  }

  return transpilerAdapter({ dialects: DIALECTS_OF.esbuild, transpile }, settings);
}
