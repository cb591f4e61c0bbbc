import {
  activeFunctionName,
  agent,
  type Arguments,
  type Constructor,
  describe,
  type IntrinsicTable,
  KeyForSymbol,
  SymbolDescriptiveString,
  SymbolObject,
  Symbols,
  throwTypeError,
  ToString,
  type Value,
} from '../spec/index.ts';
import {
  accessor,
  builtinConstructor,
  builtinObject,
  data,
  FIXED,
  link,
  method,
  READ_ONLY,
  toStringTag,
} from './define.ts';

/** @spec sec-symbol-description */
function Symbol_constructor([description]: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1.
  if (newTarget !== undefined) throwTypeError('Symbol cannot be called with new');
  let descString;
  // 2.
  if (description === undefined) descString = undefined;
  // 3.
  else descString = ToString(description);
  // 4.
  return Symbol(descString);
}

/** @spec sec-symbol.for */
function Symbol_for([key]: Arguments): Value {
  // 1.
  const stringKey = ToString(key);
  // 2-3. all the realms of an agent share the registry
  // 4. one look-up stands for the search
  const registered = agent.globalSymbolRegistry.get(stringKey);
  // 4.a.
  if (registered !== undefined) return registered;
  // 5-6.
  const newSymbol = Symbol(stringKey);
  // 7.
  agent.globalSymbolRegistry.set(stringKey, newSymbol);
  // 8.
  return newSymbol;
}

/** @spec sec-symbol.keyfor */
function Symbol_keyFor([symbol]: Arguments): Value {
  // 1.
  if (typeof symbol !== 'symbol') throwTypeError(`Symbol.keyFor needs a Symbol, not ${describe(symbol)}`);
  // 2.
  return KeyForSymbol(symbol);
}

/** @spec sec-symbol.prototype.description */
function get_Symbol_prototype_description(_args: Arguments, thisValue: Value): Value {
  // 1.
  const symbol = ThisSymbolValue(thisValue);
  // 2.
  return symbol.description;
}

/** @spec sec-symbol.prototype.tostring */
function Symbol_prototype_toString(_args: Arguments, thisValue: Value): Value {
  // 1.
  const symbol = ThisSymbolValue(thisValue);
  // 2.
  return SymbolDescriptiveString(symbol);
}

/** @spec sec-symbol.prototype.valueof */
function Symbol_prototype_valueOf(_args: Arguments, thisValue: Value): Value {
  // 1.
  return ThisSymbolValue(thisValue);
}

/** @spec sec-symbol.prototype-%symbol.toprimitive% */
function Symbol_prototype_toPrimitive(_args: Arguments, thisValue: Value): Value {
  // 1. the hint is ignored
  return ThisSymbolValue(thisValue);
}

/** @spec sec-thissymbolvalue */
function ThisSymbolValue(arg: Value): symbol {
  // 1.
  if (typeof arg === 'symbol') return arg;
  // 2.
  if (arg instanceof SymbolObject) {
    // 2.a-c.
    return arg.symbolData;
  }
  // 3.
  throwTypeError(`${activeFunctionName()} needs a Symbol, not ${describe(arg)}`);
}

export const symbolIntrinsics: IntrinsicTable = {
  '%Symbol%': builtinConstructor('Symbol', 0, Symbol_constructor, {
    members: () => [
      method('for', 1, Symbol_for),
      method('keyFor', 1, Symbol_keyFor),
      ...Object.entries(Symbols).map(([name, symbol]) => data(name, symbol, FIXED)),
    ],
  }),
  '%Symbol.prototype%': builtinObject({
    members: () => [
      link('constructor', '%Symbol%'),
      accessor('description', get_Symbol_prototype_description),
      method('toString', 0, Symbol_prototype_toString),
      method('valueOf', 0, Symbol_prototype_valueOf),
      method(Symbols.toPrimitive, 1, Symbol_prototype_toPrimitive, READ_ONLY),
      toStringTag('Symbol'),
    ],
  }),
};
