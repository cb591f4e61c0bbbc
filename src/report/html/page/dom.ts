/** Making elements. Text only ever becomes a text node, so nothing in a program can be taken for markup. */

import { escapeControls } from '../../trace/terminal.ts';
import type { Citation } from '../page-data.ts';

export type Content = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...contents: Content[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className !== '') made.className = className;
  fill(made, contents);
  return made;
}

export function fill(parent: Element, contents: readonly Content[]): void {
  parent.replaceChildren();
  for (const content of contents)
    if (content) parent.append(typeof content === 'string' ? escapeControls(content) : content);
}

export function span(className: string, ...contents: Content[]): HTMLElement {
  return element('span', className, ...contents);
}

export function button(className: string, action: () => void, ...contents: Content[]): HTMLButtonElement {
  const made = element('button', className, ...contents);
  made.type = 'button';
  made.addEventListener('click', action);
  return made;
}

export function citation({ text, link }: Citation): HTMLElement {
  if (link === undefined) return span('citation faint', text);
  return Object.assign(element('a', 'citation', text), { href: link, target: '_blank', rel: 'noreferrer' });
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export const figure = (count: number): string => count.toLocaleString('en-US');

/** Says something in the status line, which screen readers announce. */
export function say(text: string): void {
  fill(byId('status'), [text]);
}

/** Scrolls one pane, and never the page around it, so that the start of `target` is in it. */
export function scrollWithin(pane: Element, target: Element): void {
  const outer = pane.getBoundingClientRect();
  const inner = target.getClientRects()[0] ?? outer;
  if (inner.top < outer.top || inner.bottom > outer.top + pane.clientHeight)
    pane.scrollTop += inner.top - outer.top - pane.clientHeight / 3;
  if (inner.left < outer.left || inner.right > outer.right + 1) pane.scrollLeft += inner.left - outer.left - 16;
}
