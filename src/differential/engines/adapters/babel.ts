import type * as Babel from '@babel/core';
import { BABEL_PLUGINS, DIALECTS_OF } from '../catalogue.ts';
import { importPeer, resolvePeer } from '../peers.ts';
import { type Adapter, type AdapterSettings, earlyError, Ended } from './adapter.ts';
import { type TranspileOptions, transpilerAdapter } from './transpiler.ts';

export async function createAdapter(settings: AdapterSettings): Promise<Adapter> {
  const { project, lowers } = settings;
  const babel = await importPeer<typeof Babel>('@babel/core', project);
  // Babel sets a plugin up again for each new options object.
  const pluginLists = new Map<string, Babel.PluginItem[]>();

  function pluginsFor({ semantics: { decorators: version, fields } }: TranspileOptions): Babel.PluginItem[] {
    // The two oldest dialects work only on lowered fields, and only a lowered field can be assigned.
    const lowersFields = lowers || fields !== 'define' || version === 'legacy' || version === '2018-09';
    const key = `${version} ${lowersFields}`;
    if (!pluginLists.has(key)) {
      const options = version === '2018-09' ? { version, decoratorsBeforeExport: true } : { version };
      const lowering = lowersFields ? BABEL_PLUGINS.lowering.map((name) => resolvePeer(name, project)) : [];
      pluginLists.set(key, [[resolvePeer(BABEL_PLUGINS.decorators, project), options], ...lowering]);
    }
    return pluginLists.get(key) as Babel.PluginItem[];
  }

  /** It comes first, and only a TypeScript file needs it to be installed. */
  function typeScriptPlugins({ compilerOptions }: TranspileOptions): Babel.PluginItem[] {
    if (compilerOptions === undefined) return [];
    const options = { allowDeclareFields: true, onlyRemoveTypeImports: compilerOptions.verbatimModuleSyntax };
    try {
      return [[resolvePeer(BABEL_PLUGINS.typescript, project), options]];
    } catch {
      throw new Ended({ kind: 'unsupported', detail: `TypeScript, until ${BABEL_PLUGINS.typescript} is installed` });
    }
  }

  function transpile(text: string, options: TranspileOptions): string {
    try {
      return babel.transformSync(text, {
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        highlightCode: false,
        compact: false,
        sourceType: options.isModule ? 'module' : options.compilerOptions ? 'unambiguous' : 'script',
        assumptions: options.semantics.fields === 'define' ? {} : { setPublicClassFields: true },
        plugins: [...typeScriptPlugins(options), ...pluginsFor(options)],
      })?.code as string;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw earlyError('SyntaxError', error.message.replace(/^unknown( file)?: /, ''));
    }
  }

  return transpilerAdapter({ dialects: DIALECTS_OF.babel, transpile }, settings);
}
