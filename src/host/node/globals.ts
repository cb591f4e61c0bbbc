/** The globals of the node host. */

import { type ObjectValue, peek, type Realm, type Value } from '../../spec/index.ts';
import { EVENT_NAMES, type NodeGlobalName } from '../choice/global-names.ts';
import { currentHost } from '../current-host.ts';
import { defineGlobals, type Global, loadedGlobal, nativeGlobal } from '../globals/define.ts';
import { defineErrorStack } from './error-stack.ts';
import { base64Function, textDecoderClass, textEncoderClass } from './web/encoding.ts';
import { searchParamsClass, urlClass } from './web/url.ts';

export function defineNodeGlobals(realm: Realm): void {
  const { builtins } = currentHost().modules;
  const structuredClone = (): Value => builtins.hostCode.load('#src/host/node/web/structured-clone.guest.cjs');
  const globals: Record<NodeGlobalName, Global> = {
    global: nativeGlobal(() => realm.globalObject),
    process: loadedGlobal(() => builtins.get('process')),
    URL: nativeGlobal(() => urlClass.constructorIn(realm)),
    URLSearchParams: nativeGlobal(() => searchParamsClass.constructorIn(realm)),
    TextEncoder: nativeGlobal(() => textEncoderClass.constructorIn(realm)),
    TextDecoder: nativeGlobal(() => textDecoderClass.constructorIn(realm)),
    structuredClone: loadedGlobal(structuredClone),
    atob: nativeGlobal(() => base64Function('atob')),
    btoa: nativeGlobal(() => base64Function('btoa')),
  };
  const events = (): ObjectValue => builtins.hostCode.load('#src/host/node/web/events.guest.cjs') as ObjectValue;
  defineGlobals(realm, globals);
  for (const name of EVENT_NAMES) defineGlobals(realm, { [name]: loadedGlobal(() => peek(events(), name)) });
  defineErrorStack(realm);
}
