/** `print` and `$262`, which test262 asks of a host. */

import { builtinObject, lazy, type Member, method } from '../../builtins/index.ts';
import { ParseScript, ScriptEvaluation } from '../../evaluator/index.ts';
import { ParseError } from '../../parser/index.ts';
import {
  type Arguments,
  ArrayBufferObject,
  currentRealm,
  DetachArrayBuffer,
  HTMLDDAObject,
  IsSharedArrayBuffer,
  peek,
  type Realm,
  RequireInternalSlot,
  throwSyntaxError,
  throwTypeError,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { SourceFile } from '../../trace/index.ts';
import { currentHost } from '../../host/current-host.ts';
import type { Host } from '../../host/host.ts';

function print([value]: Arguments): Value {
  currentHost().options.print('stdout', `${ToString(value)}\n`);
  return undefined;
}

function detachArrayBuffer([buffer, key]: Arguments): Value {
  RequireInternalSlot(buffer, ArrayBufferObject, 'an ArrayBuffer');
  if (IsSharedArrayBuffer(buffer)) throwTypeError('a SharedArrayBuffer cannot be detached');
  DetachArrayBuffer(buffer, key);
  return null;
}

function evalScript([sourceText]: Arguments): Value {
  const script = ParseScript(new SourceFile('<evalScript>', ToString(sourceText)), currentRealm());
  if (script instanceof ParseError) throwSyntaxError(script.message);
  return ScriptEvaluation(script);
}

let collectGarbage: (() => void) | undefined;

function gc(): Value {
  if (collectGarbage === undefined) {
    // The only way to V8's collector in a process that was started without the flag.
    process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
    collectGarbage = process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
  }
  collectGarbage();
  return undefined;
}

const $262_MEMBERS: readonly Member[] = [
  method('detachArrayBuffer', 1, detachArrayBuffer),
  method('evalScript', 1, evalScript),
  method('gc', 0, gc),
  lazy('global', (realm) => realm.globalObject),
  lazy('IsHTMLDDA', (realm) => new HTMLDDAObject(realm.intrinsic('%Function.prototype%'), realm, () => null)),
];

/** `agentMembers` gives the properties of `$262.agent`, which differ between a test and the agents that it starts. */
export function create$262(host: Host, agentMembers: () => readonly Member[]): (realm: Realm) => Value {
  const members = (): Member[] => [
    method('createRealm', 0, () => peek(createTest262Realm(host, agentMembers).globalObject, '$262')),
    lazy('agent', (realm) => builtinObject({ members: agentMembers })(realm)),
    ...$262_MEMBERS,
  ];
  return builtinObject({ members });
}

export function createTest262Realm(host: Host, agentMembers: () => readonly Member[]): Realm {
  return host.createRealm([method('print', 1, print), lazy('$262', create$262(host, agentMembers))]);
}
