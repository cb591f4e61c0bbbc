/** spec-eval itself. */

import type * as Bundle from '../../../src/host/engine.ts';
import { PRELUDE } from '../prelude.ts';
import type { Adapter } from './adapter.ts';

export function loadBundle(variant: 'plain' | 'traced'): Promise<typeof Bundle> {
  return import(new URL(`./engine-${variant}.js`, import.meta.url).href);
}

export async function createAdapter(): Promise<Adapter> {
  const { observe } = await loadBundle('plain');
  return ({ program, semantics }, print) => observe(program, { prelude: PRELUDE, print, semantics });
}
