/** `node:path`, `node:url` and `node:module`, as far as they only compute names. */

import { posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  currentRealm,
  describe,
  Get,
  isObject,
  type ObjectValue,
  throwTypeError,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { currentHost } from '../current-host.ts';
import { assign, nativeFunctions, objectWith } from '../guest-values.ts';
import { withNodeErrors } from './web/backed.ts';
import { searchParamsClass, urlClass } from './web/url.ts';

const PURE_PATH_FUNCTIONS = ['basename', 'dirname', 'extname', 'isAbsolute', 'join', 'normalize'] as const;

function pathOf(value: Value): string {
  return typeof value === 'string' ? value : throwTypeError(`a path must be a string, not ${describe(value)}`);
}

/** From the program's folder, which is what `process.cwd()` gives. */
function resolve(...paths: readonly Value[]): string {
  return posix.resolve(posix.dirname(currentHost().modules.entryPath), ...paths.map(pathOf));
}

export function createPathModule(): ObjectValue {
  const pure = PURE_PATH_FUNCTIONS.map((name) => [
    name,
    (args: readonly Value[]) => withNodeErrors(() => Reflect.apply(posix[name], posix, args.map(pathOf))),
  ]);
  const path = objectWith({
    sep: posix.sep,
    delimiter: posix.delimiter,
    ...nativeFunctions({
      ...Object.fromEntries(pure),
      resolve: (args) => resolve(...args),
      relative: ([from, to]) => posix.relative(resolve(from), resolve(to)),
      parse: ([given]) => objectWith({ ...posix.parse(pathOf(given)) }),
      format([parts]) {
        if (!isObject(parts)) throwTypeError(`path.format takes an object, not ${describe(parts)}`);
        const read = (name: string): string[] => [name, ToString(Get(parts, name) ?? '')];
        return posix.format(Object.fromEntries(['root', 'dir', 'base', 'name', 'ext'].map(read)));
      },
    }),
  });
  return assign(path, { posix: path });
}

export function createUrlModule(): ObjectValue {
  const realm = currentRealm();
  return objectWith({
    URL: urlClass.constructorIn(realm),
    URLSearchParams: searchParamsClass.constructorIn(realm),
    ...nativeFunctions({
      fileURLToPath: ([url]) => withNodeErrors(() => fileURLToPath(ToString(url))),
      pathToFileURL: ([path]) =>
        urlClass.wrap(pathToFileURL(resolve(path) + (/.\/$/.test(pathOf(path)) ? '/' : '')), realm),
    }),
  });
}

export function createModuleModule(): ObjectValue {
  return objectWith(
    nativeFunctions({
      createRequire([given]) {
        const place = ToString(given);
        const path = posix.isAbsolute(place) ? place : withNodeErrors(() => fileURLToPath(place));
        return currentHost().modules.commonJS.createRequire(pathToFileURL(path));
      },
    }),
  );
}
