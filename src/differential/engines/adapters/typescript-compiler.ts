/** TypeScript 7 is a native program behind a new API. Here it has the face of the versions before it. */

import type TypeScript from 'typescript';
import { importPeer } from '../peers.ts';

type Enums = 'ScriptTarget' | 'ModuleKind' | 'ModuleDetectionKind' | 'DiagnosticCategory';

export type Compiler = Pick<typeof TypeScript, Enums | 'transpileModule' | 'flattenDiagnosticMessageText'>;

interface NativeDiagnostic {
  readonly fileName?: string;
  readonly category: number;
  readonly text: string;
}

interface NativeApi extends Pick<Compiler, Enums> {
  readonly API: new (options: { cwd: string }) => {
    transpileModule?(text: string, options: object): { outputText: string; diagnostics?: NativeDiagnostic[] };
  };
}

export async function loadCompiler(project: string): Promise<Compiler> {
  const main = await importPeer<typeof TypeScript>('typescript', project);
  if (typeof main.transpileModule === 'function') return main;
  const tooEarly = new Error(`TypeScript ${main.version} has no API that transpiles a file`);
  const native = await importPeer<NativeApi>('typescript', project, '/sync').catch(() => Promise.reject(tooEarly));
  const api = new native.API({ cwd: project });
  const transpile = api.transpileModule;
  if (transpile === undefined) throw tooEarly;
  return {
    ...native,
    flattenDiagnosticMessageText: (text) => String(text),
    transpileModule(text, options) {
      const { outputText, diagnostics = [] } = transpile.call(api, text, options);
      const translated = diagnostics.map(({ fileName, category, text: messageText }) => ({
        file: fileName,
        category,
        messageText,
      }));
      return { outputText, diagnostics: translated as unknown as TypeScript.Diagnostic[] };
    },
  };
}
