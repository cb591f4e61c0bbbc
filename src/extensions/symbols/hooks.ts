import type { Hooks } from '../hooks.ts';
import { addBuiltins, isPrivateSymbol, OmitPrivateSymbol } from './private-symbols.ts';
import { BypassedProxy } from './proxy.ts';

export default {
  runtime: {
    prepareRealm: addBuiltins,
    createProxy: () => new BypassedProxy(),
    unlistedKeys: { has: isPrivateSymbol, leaveOut: OmitPrivateSymbol },
  },
} satisfies Hooks;
