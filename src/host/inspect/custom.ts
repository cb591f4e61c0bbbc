/** Objects that show themselves, through a method under `util.inspect.custom`. */

import { inspect, type InspectOptionsStylized } from 'node:util';
import { agent, Call, IsCallable, type ObjectValue, peek, ToString } from '../../spec/index.ts';
import { currentHost } from '../current-host.ts';
import { nativeFunction, objectWith } from '../guest-values.ts';
import { mirrorOf, type MirrorOptions } from './mirror.ts';

/** The `customShell` of a mirror, if the run has the node host and the program knows the symbol. */
export function customShells(options: MirrorOptions): MirrorOptions['customShell'] {
  const { facilities, modules } = currentHost();
  const key = agent.globalSymbolRegistry.get('nodejs.util.inspect.custom');
  if (key === undefined || !facilities.has('node')) return undefined;
  const customShell = (obj: ObjectValue): object | undefined => {
    const method = peek(obj, key);
    // A prototype has the method for the sake of its instances.
    if (!IsCallable(method) || isPrototype(obj)) return undefined;
    const show = (depth: number | null, { stylize, colors }: InspectOptionsStylized): unknown => {
      const guestStylize = nativeFunction('stylize', 2, ([text, style]) =>
        stylize(ToString(text), ToString(style) as 'special'),
      );
      const guestInspect = peek(modules.builtins.get('util') as ObjectValue, 'inspect');
      const shown = Call(method, obj, [depth, objectWith({ depth, colors, stylize: guestStylize }), guestInspect]);
      const inner = (each: ObjectValue): object | undefined => (each === obj ? undefined : customShell(each));
      return mirrorOf(shown, { ...options, customShell: inner });
    };
    return { [inspect.custom]: show };
  };
  return customShell;
}

function isPrototype(obj: ObjectValue): boolean {
  const constructor = peek(obj, 'constructor');
  return IsCallable(constructor) && peek(constructor, 'prototype') === obj;
}
