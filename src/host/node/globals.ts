/** The globals of the node host. */

import type { Realm, Value } from '../../spec/index.ts';
import type { NODE_GLOBAL_NAMES } from '../choice/global-names.ts';
import { currentHost } from '../current-host.ts';
import { defineGlobals, type Global, loadedGlobal, nativeGlobal } from '../globals/define.ts';
import { defineErrorStack } from './error-stack.ts';
import { textDecoderClass, textEncoderClass } from './web/encoding.ts';
import { searchParamsClass, urlClass } from './web/url.ts';

export function defineNodeGlobals(realm: Realm): void {
  const { builtins } = currentHost().modules;
  const structuredClone = (): Value => builtins.hostCode.load('#src/host/node/web/structured-clone.guest.cjs');
  const globals: Record<(typeof NODE_GLOBAL_NAMES)[number], Global> = {
    global: nativeGlobal(() => realm.globalObject),
    process: loadedGlobal(() => builtins.get('process')),
    URL: nativeGlobal(() => urlClass.constructorIn(realm)),
    URLSearchParams: nativeGlobal(() => searchParamsClass.constructorIn(realm)),
    TextEncoder: nativeGlobal(() => textEncoderClass.constructorIn(realm)),
    TextDecoder: nativeGlobal(() => textDecoderClass.constructorIn(realm)),
    structuredClone: loadedGlobal(structuredClone),
  };
  defineGlobals(realm, globals);
  defineErrorStack(realm);
}
