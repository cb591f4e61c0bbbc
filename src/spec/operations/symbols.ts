import { agent } from '../index.ts';

/** @spec sec-symboldescriptivestring */
export function SymbolDescriptiveString(symbol: symbol): string {
  // 1-3.
  const description = symbol.description ?? '';
  // 4.
  return `Symbol(${description})`;
}

/** @spec sec-keyforsymbol */
export function KeyForSymbol(symbol: symbol): string | undefined {
  // 1-2.
  const { globalSymbolRegistry } = agent;
  // 3. a registered symbol's key is its description, so one look-up does the search
  const { description } = symbol;
  // 3.a. only Symbol.for registers a symbol
  if (description !== undefined && globalSymbolRegistry.get(description) === symbol) return description;
  // 4-5.
  return undefined;
}
