/** Binds the commands to their keys and buttons. */

import { type CommandName, COMMANDS } from '../commands.ts';

export type Actions = Record<CommandName, () => void>;

const COMMAND_OF_KEY = new Map(
  Object.entries(COMMANDS).flatMap(([name, { keys }]) => keys.map((key) => [key.toLowerCase(), name as CommandName])),
);

/** Fields keep every key. Other controls and panes keep those that are no character, to press or to scroll with. */
function isForTarget({ key, target }: KeyboardEvent): boolean {
  const focused = target as Element;
  if (focused.closest('input, select, dialog[open]')) return true;
  if (key.length === 1 || focused.matches('body, #tree, #tree *')) return false;
  return key === 'Enter' || focused.closest('#source, #details, #lanes') !== null;
}

export function bindCommands(actions: Actions): void {
  document.addEventListener('keydown', (event) => {
    const name = COMMAND_OF_KEY.get(event.key.toLowerCase());
    if (name === undefined || event.ctrlKey || event.metaKey || event.altKey || isForTarget(event)) return;
    event.preventDefault();
    actions[name]();
  });
  for (const control of document.querySelectorAll<HTMLElement>('[data-command]')) {
    control.addEventListener('click', () => actions[control.dataset.command as CommandName]());
  }
}
