import type * as Oxc from 'oxc-transform';
import { DIALECTS_OF } from '../catalogue.ts';
import { importPeer } from '../peers.ts';
import { type Adapter, type AdapterSettings, earlyError } from './adapter.ts';
import { type TranspileOptions, transpilerAdapter } from './transpiler.ts';

/** It leaves standard decorators as they are. Its output imports helpers from `@oxc-project/runtime`. */
export async function createAdapter(settings: AdapterSettings): Promise<Adapter> {
  const oxc = await importPeer<typeof Oxc>('oxc-transform', settings.project);

  function transpile(text: string, options: TranspileOptions): string {
    const { isModule, lowers, compilerOptions: own } = options;
    const { decorators, fields } = options.semantics;
    const legacy = decorators === 'typescript-legacy';
    const { code, errors } = oxc.transformSync(
      own || legacy || fields === 'set-initialized' ? 'program.ts' : 'program.js',
      text,
      {
        sourceType: isModule || (own && /^\s*(import|export)\b/m.test(text)) ? 'module' : 'script',
        target: lowers || fields !== 'define' ? 'es2021' : 'es2022',
        decorator: { legacy, emitDecoratorMetadata: legacy && own?.emitDecoratorMetadata === true },
        assumptions: { setPublicClassFields: fields !== 'define' },
        typescript: {
          onlyRemoveTypeImports: own?.verbatimModuleSyntax !== false,
          removeClassFieldsWithoutInitializer: fields === 'set-initialized',
        },
      },
    );
    const error = errors.find(({ severity }) => String(severity) === 'Error');
    if (error) throw earlyError('SyntaxError', error.message);
    return code;
  }

  return transpilerAdapter({ dialects: DIALECTS_OF.oxc, transpile }, settings);
}
