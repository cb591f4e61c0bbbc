import type * as Terser from 'terser';
import { DIALECTS_OF } from '../catalogue.ts';
import { importPeer } from '../peers.ts';
import { type Adapter, type AdapterSettings, earlyError } from './adapter.ts';
import { type TranspileOptions, transpilerAdapter } from './transpiler.ts';

/** It compresses and mangles, with its defaults. */
export async function createAdapter(settings: AdapterSettings): Promise<Adapter> {
  const terser = await importPeer<typeof Terser>('terser', settings.project);

  async function transpile(text: string, { isModule }: TranspileOptions): Promise<string> {
    try {
      return (await terser.minify(text, { module: isModule })).code as string;
    } catch (error) {
      const { name, message } = error as Error;
      throw name === 'SyntaxError' ? earlyError(name, message) : error;
    }
  }

  return transpilerAdapter({ dialects: DIALECTS_OF.terser, transpile, readsTypes: false }, settings);
}
