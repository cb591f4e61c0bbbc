import { stripVTControlCharacters } from 'node:util';
import type * as Swc from '@swc/core';
import { DIALECTS_OF } from '../catalogue.ts';
import { importPeer } from '../peers.ts';
import { type Adapter, type AdapterSettings, earlyError } from './adapter.ts';
import { type TranspileOptions, transpilerAdapter } from './transpiler.ts';

export async function createAdapter(settings: AdapterSettings): Promise<Adapter> {
  const { project, lowers } = settings;
  const swc = await importPeer<typeof Swc>('@swc/core', project);

  function transpile(text: string, { isModule, semantics, compilerOptions: own }: TranspileOptions): string {
    const { decorators, fields } = semantics;
    const isLegacy = decorators === 'typescript-legacy';
    const parser: Swc.ParserConfig =
      own || isLegacy || fields === 'set-initialized'
        ? { syntax: 'typescript', decorators: true }
        : {
            syntax: 'ecmascript',
            decorators: true,
            decoratorsBeforeExport: true,
            autoAccessors: true,
            explicitResourceManagement: true,
          };
    const dialect = isLegacy
      ? { legacyDecorator: true, decoratorMetadata: own?.emitDecoratorMetadata === true }
      : { decoratorVersion: decorators as '2022-03' };
    try {
      return swc.transformSync(text, {
        swcrc: false,
        configFile: false,
        isModule,
        jsc: {
          parser,
          target: lowers || fields === 'set' ? 'es2021' : 'es2022',
          keepClassNames: true,
          assumptions: { setPublicClassFields: fields !== 'define' },
          transform: {
            ...dialect,
            useDefineForClassFields: fields !== 'set-initialized',
            verbatimModuleSyntax: own?.verbatimModuleSyntax !== false,
          },
        },
      }).code;
    } catch (error) {
      const complaint = /^\s*[x×] (.*)/m.exec(stripVTControlCharacters(String((error as Error).message ?? error)));
      throw complaint === null ? error : earlyError('SyntaxError', complaint[1]);
    }
  }

  // By default SWC reads a file as a module, and few use it otherwise. Its output for a script is still one.
  function transpileLikeMostUsers(text: string, options: TranspileOptions): string {
    try {
      return transpile(text, { ...options, isModule: true });
    } catch {
      return transpile(text, options);
    }
  }

  return transpilerAdapter({ dialects: DIALECTS_OF.swc, transpile: transpileLikeMostUsers }, settings);
}
