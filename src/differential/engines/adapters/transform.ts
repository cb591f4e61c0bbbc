/** The user's own transpiler: a module whose default export rewrites source text. */

import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { DIALECTS } from '../../../extensions/settings.ts';
import { transformTraits } from '../transform-traits.ts';
import { type Adapter, type AdapterSettings, earlyError } from './adapter.ts';
import { type TranspileOptions, transpilerAdapter } from './transpiler.ts';

export async function createAdapter(settings: AdapterSettings): Promise<Adapter> {
  const namespace = await import(pathToFileURL(settings.file as string).href);
  // Node does not find every name that a CommonJS file exports.
  const exported = namespace.default?.__esModule ? namespace.default : { ...namespace.default, ...namespace };
  const transform: unknown = exported.default;
  if (typeof transform !== 'function') {
    throw new TypeError('its default export must be a function from source text to source text');
  }

  const transpile = async (
    text: string,
    { isModule, url, semantics, compilerOptions }: TranspileOptions,
  ): Promise<string> => {
    const path = url.startsWith('file:') ? fileURLToPath(url) : undefined;
    let output: unknown;
    try {
      output = await transform(text, {
        goal: isModule ? 'module' : 'script',
        path,
        semantics,
        ...(compilerOptions && { compilerOptions }),
      });
    } catch (error) {
      const { name, message } = Object(error) as Error;
      throw name === 'SyntaxError' ? earlyError(name, String(message)) : error;
    }
    if (typeof output === 'string') return output;
    throw new TypeError(
      `the transform must return a string, not ${inspect(output, { depth: 0, breakLength: Infinity })}`,
    );
  };

  const introduction = { version: String(exported.version ?? ''), traits: transformTraits(exported) };
  return Object.assign(transpilerAdapter({ dialects: DIALECTS, transpile }, settings), { introduction });
}
