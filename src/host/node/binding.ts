/** What the node host's own JavaScript cannot do for itself. It alone can require this, as `node:binding`. */

import { stripVTControlCharacters } from 'node:util';
import {
  Call,
  currentRealm,
  type FunctionObject,
  Get,
  isObject,
  type ObjectValue,
  ToBoolean,
  ToString,
} from '../../spec/index.ts';
import { asHostCode } from '../as-host-code.ts';
import { currentHost } from '../current-host.ts';
import { formatArguments } from '../globals/console-format.ts';
import { nativeFunctions, objectWith } from '../guest-values.ts';
import type { Stream } from '../host.ts';
import { inspectValue, inspectOptionsOf } from '../inspect/inspect.ts';
import { ProgramExit } from './process.ts';
import { createTypes, isCloneable } from './types.ts';
import { bytesOf, textDecoderClass, textEncoderClass } from './web/encoding.ts';

export function createBinding(): ObjectValue {
  const host = currentHost();
  const realm = currentRealm();
  return objectWith({
    env: objectWith(host.options.env ?? {}),
    programPath: host.modules.entryPath,
    types: createTypes(),
    TextEncoder: textEncoderClass.constructorIn(realm),
    TextDecoder: textDecoderClass.constructorIn(realm),
    ...nativeFunctions({
      inspect: ([value, options]) => inspectValue(value, inspectOptionsOf(options)),
      formatWithOptions: ([options, ...args]) =>
        formatArguments(args, isObject(options) && ToBoolean(Get(options, 'colors'))),
      stripVTControlCharacters: ([text]) => stripVTControlCharacters(ToString(text)),
      isCloneable: ([value]) => isCloneable(value),
      now: () => host.reading('timer', performance.now() - host.timeOrigin),
      write([stream, chunk]) {
        const text = typeof chunk === 'string' ? chunk : Buffer.from(bytesOf(chunk)).toString();
        if (text !== '') host.options.print(ToString(stream) as Stream, text);
        return undefined;
      },
      nextTick: ([callback]) =>
        void host.loop.enqueueTick(
          host.task(() => asHostCode(() => Call(callback as FunctionObject, undefined)), realm),
        ),
      listenThrough: ([emit]) => void host.process.listenThrough(emit as FunctionObject),
      setExitCode: ([code]) => void (host.process.exitCode = (code as number) & 0xff),
      exit() {
        throw new ProgramExit();
      },
    }),
  });
}
