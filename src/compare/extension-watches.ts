/** Where an extension takes effect. The switches that it sets have watches of their own. */

import { HOOKS } from '../extensions/engine.ts';
import { chosenBy } from '../extensions/manifests.ts';
import type { Semantics } from '../spec/index.ts';
import type { Watch } from './watch.ts';

export function extensionWatches(alternative: Semantics): Watch[] {
  return chosenBy(alternative).flatMap(({ name, setting }) =>
    setting === undefined ? [] : (HOOKS.get(name)?.watches ?? []).map((watch) => ({ ...watch, setting })),
  );
}
