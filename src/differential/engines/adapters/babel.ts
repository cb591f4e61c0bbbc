import type * as Babel from '@babel/core';
import { BABEL_PLUGINS, DIALECTS_OF } from '../catalogue.ts';
import { importPeer, resolvePeer } from '../peers.ts';
import { type Adapter, type AdapterSettings, earlyError } from './adapter.ts';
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

  function transpile(text: string, options: TranspileOptions): string {
    try {
      return babel.transformSync(text, {
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        highlightCode: false,
        compact: false,
        sourceType: options.isModule ? 'module' : 'script',
        assumptions: options.semantics.fields === 'define' ? {} : { setPublicClassFields: true },
        plugins: pluginsFor(options),
      })?.code as string;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw earlyError('SyntaxError', error.message.replace(/^unknown( file)?: /, ''));
    }
  }

  return transpilerAdapter({ dialects: DIALECTS_OF.babel, transpile }, settings);
}
