import { method } from '../../builtins/index.ts';
import { type Arguments, SymbolDescriptiveString, ToString, type Value } from '../../spec/index.ts';
import { currentHost } from '../current-host.ts';
import type { Global } from './define.ts';

/** As in the engines' shells: its arguments as strings, with spaces between them. */
function print(args: Arguments): Value {
  const texts = args.map((value) => (typeof value === 'symbol' ? SymbolDescriptiveString(value) : ToString(value)));
  currentHost().options.print('stdout', `${texts.join(' ')}\n`);
  return undefined;
}

export const printGlobal: Global = (name) => method(name, 1, print);
