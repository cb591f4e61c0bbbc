/** Where an extension takes effect. The switches that it sets have watches of their own. */

import { HOOKS } from '../extensions/engine.ts';
import { MANIFESTS } from '../extensions/manifests.ts';
import type { Watch } from './watch.ts';

export function extensionWatches(): Watch[] {
  return MANIFESTS.flatMap(({ name, setting: chooser }) =>
    (HOOKS.get(name)?.watches ?? []).flatMap((watch): Watch[] => {
      if (watch.setting !== undefined) return [{ ...watch, setting: watch.setting }];
      return chooser === undefined ? [] : [{ ...watch, setting: chooser, value: name }];
    }),
  );
}
