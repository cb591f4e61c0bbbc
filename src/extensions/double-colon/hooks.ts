import { agent, type PrivateEnvironment, type PrivateName, ResolvePrivateIdentifier } from '../../spec/index.ts';
import type { Hooks } from '../hooks.ts';

/** @dialect private-double-colon */
function DoubleColonPrivateName(name: string): PrivateName {
  // 1. only the spelling differs: ::x is the #x of the innermost class that declares it
  return ResolvePrivateIdentifier(agent.running.privateEnvironment as PrivateEnvironment, `#${name}`);
}

export default { applyOperator: (name) => DoubleColonPrivateName(name as string) } satisfies Hooks;
