/** For each kind of guest object, a host object of the same kind, as yet without contents. */

import {
  CollectionIterator,
  DateObject,
  EscapeRegExpPattern,
  MapObject,
  SetObject,
  WeakMapObject,
  WeakSetObject,
} from '../../builtins/index.ts';
import { ArgumentsObject, ECMAScriptFunction, ModuleNamespaceObject } from '../../evaluator/index.ts';
import { type ClassNode, type FunctionNode, isFunctionNode } from '../../parser/index.ts';
import {
  ArrayBufferObject,
  ArrayObject,
  boxedPrimitive,
  DataViewObject,
  type ObjectValue,
  PromiseObject,
  RealmFunction,
  RegExpObject,
  TypedArray,
} from '../../spec/index.ts';
import { BackedObject } from '../node/web/backed.ts';
import { bufferShell, dataViewShell, typedArrayShell } from './binary-shells.ts';
import { collectionIteratorShell, mapShell, setShell } from './collection-shells.ts';
import type { Shell } from './mirror.ts';
import { namespaceShell } from './namespace-shell.ts';

/** `inspect` knows a class by its source text, and so does this. */
function functionShell(func: ObjectValue): object {
  const syntax =
    func instanceof RealmFunction ? (func.sourceText as Partial<FunctionNode | ClassNode> | undefined) : undefined;
  if (syntax?.type === 'ClassDeclaration' || syntax?.type === 'ClassExpression') return class {};
  const code = func instanceof ECMAScriptFunction && isFunctionNode(func.code) ? func.code : undefined;
  if (code?.async) return code.generator ? async function* () {} : async () => {};
  return code?.generator ? function* () {} : () => {};
}

function argumentsShell(): object {
  // eslint-disable-next-line prefer-rest-params
  return arguments;
}

/** The host may not know the pattern's syntax, so it is never given it to parse. */
function regExpShell({ originalSource, originalFlags }: RegExpObject): object {
  return Object.defineProperties(/(?:)/, {
    source: { value: EscapeRegExpPattern(originalSource, originalFlags) },
    flags: { value: [...originalFlags].sort().join('') },
  });
}

function promiseShell({ promiseState, promiseResult }: PromiseObject): Shell {
  let settle: (result: unknown) => void;
  const host = new Promise((resolve, reject) => (settle = promiseState === 'rejected' ? reject : resolve));
  if (promiseState === 'rejected') host.catch(() => {});
  return { host, fill: ({ reflect }) => promiseState !== 'pending' && settle(reflect(promiseResult)) };
}

/** For an object whose internal slots hold no guest value that is shown. */
function bareShell(obj: ObjectValue): object {
  if (obj instanceof ArrayObject) return new Array(obj.length);
  if (obj.isCallable) return functionShell(obj);
  if (obj instanceof ArgumentsObject) return argumentsShell();
  if (obj instanceof RegExpObject) return regExpShell(obj);
  if (obj instanceof DateObject) return new Date(obj.dateValue);
  if (obj instanceof WeakMapObject) return new WeakMap();
  if (obj instanceof WeakSetObject) return new WeakSet();
  if (obj instanceof ArrayBufferObject) return bufferShell(obj);
  if (obj instanceof TypedArray) return typedArrayShell(obj);
  if (obj instanceof DataViewObject) return dataViewShell(obj);
  return Object(boxedPrimitive(obj));
}

export function shellOf(obj: ObjectValue): Shell {
  if (obj instanceof MapObject) return mapShell(obj);
  if (obj instanceof SetObject) return setShell(obj);
  if (obj instanceof CollectionIterator) return collectionIteratorShell(obj);
  if (obj instanceof PromiseObject) return promiseShell(obj);
  if (obj instanceof ModuleNamespaceObject) return namespaceShell(obj);
  if (obj instanceof BackedObject) return { host: obj.copy(obj.backing), keepsPrototype: true };
  return { host: bareShell(obj) };
}
