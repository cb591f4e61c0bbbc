/** What the viewer does at a key. The buttons, the help and the script all read this table. */
export const COMMANDS = {
  forward: { keys: ['F'], does: 'Step forward, into any algorithm that is called' },
  back: { keys: ['B'], does: 'Step back' },
  over: { keys: ['O'], does: 'Step over: to the next step of this algorithm' },
  out: { keys: ['U'], does: 'Step out: finish this algorithm' },
  threw: { keys: ['T'], does: 'Go to the step that threw, then to the next that did' },
  down: { keys: ['ArrowDown', 'J'], does: 'Next row' },
  up: { keys: ['ArrowUp', 'K'], does: 'Previous row' },
  unfold: { keys: ['ArrowRight', 'L'], does: 'Unfold' },
  fold: { keys: ['ArrowLeft', 'H'], does: 'Fold, or go to the algorithm around this row' },
  toggle: { keys: ['Enter'], does: 'Fold or unfold; go between a suspension and its resumption' },
  pageDown: { keys: ['PageDown'], does: 'A screen down' },
  pageUp: { keys: ['PageUp'], does: 'A screen up' },
  first: { keys: ['Home'], does: 'The start of the run' },
  last: { keys: ['End'], does: 'The end of the run' },
  unfoldAll: { keys: ['E'], does: 'Unfold everything; under auto, all the steps of this row' },
  foldAll: { keys: ['C'], does: 'Fold everything' },
  search: { keys: ['/'], does: 'Find an operation' },
  nextMatch: { keys: ['N'], does: 'Next match' },
  previousMatch: { keys: ['P'], does: 'Previous match' },
  theme: { keys: ['D'], does: 'Switch between light and dark' },
  help: { keys: ['?'], does: 'Show this help' },
} as const;

export type CommandName = keyof typeof COMMANDS;
