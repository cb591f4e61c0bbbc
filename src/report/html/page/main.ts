/** The script of the viewer's page. */

import type { PageData } from '../page-data.ts';
import { byId, figure, fill, say } from './dom.ts';
import { bindCommands } from './keyboard.ts';
import { buildTree } from './model/build-tree.ts';
import { Cursor } from './model/cursor.ts';
import { buildJobs } from './model/jobs.ts';
import { Lookup } from './model/lookup.ts';
import { buildTimelines } from './model/timelines.ts';
import { DetailsView } from './views/details-view.ts';
import { JobsView } from './views/jobs-view.ts';
import { originText } from './views/row-content.ts';
import { Search } from './views/search.ts';
import { fileNames, SourceView } from './views/source-view.ts';
import { TimelineView } from './views/timeline-view.ts';
import { TreeView } from './views/tree-view.ts';

/** Browsers limit how often the address may change, so it waits this long for the cursor to rest. */
const ADDRESS_DELAY = 200;

const data = JSON.parse(byId('data').textContent) as PageData;
const tree = buildTree(data);
const { rows, throws, uncaught } = tree;
const cursor = new Cursor(tree);
const lookup = new Lookup(rows, tree.hasOutline);
const jobs = buildJobs(rows);
const names = fileNames(data.files);
const treeView = new TreeView(cursor);
const search = new Search(cursor, lookup, () => treeView.focus());
const views = [
  new TimelineView(buildTimelines(rows, data.files), cursor, names, jobs.length > 0),
  new JobsView(jobs, cursor),
  new DetailsView(cursor, names),
  new SourceView(data.files, cursor, lookup, () => treeView.focus()),
  treeView,
];
const help = byId<HTMLDialogElement>('help');

function update(): void {
  say('');
  for (const view of views) view.update();
}

function goToThrow(): void {
  if (throws.length === 0) return say('No step in this trace threw.');
  if (uncaught === undefined || throws.includes(cursor.current)) cursor.cycle(throws);
  else cursor.reveal(uncaught);
  const which = `Throw ${figure(throws.indexOf(cursor.current) + 1)} of ${figure(throws.length)}`;
  say(cursor.current === uncaught ? `${which}: nothing caught it` : which);
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

/** The address names the current row, so that a link to the page can point at a step. */
function bindAddress(): void {
  const follow = (): void => {
    const row = rows[Number(/^#at-(\d+)$/.exec(location.hash)?.[1])];
    if (row !== undefined && row !== cursor.current) cursor.reveal(row);
  };
  follow();
  addEventListener('hashchange', follow);
  let timer: number | undefined;
  cursor.onChange(() => {
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState(null, '', `#at-${cursor.current.index}`), ADDRESS_DELAY);
  });
}

function bindBanners(): void {
  const toEnding = document.getElementById('go-to-ending');
  const ending = rows[rows.length - 1];
  if (toEnding && ending.kind === 'ending' && ending.origin) fill(toEnding, [`Thrown by ${originText(ending.origin)}`]);
  toEnding?.addEventListener('click', () => cursor.reveal(uncaught ?? ending));
  document
    .getElementById('go-to-gap')
    ?.addEventListener('click', () => cursor.cycle(rows.filter(({ kind }) => kind === 'gap' || kind === 'omitted')));
}

bindCommands({
  forward: () => cursor.stepBy(1),
  back: () => cursor.stepBy(-1),
  over: () => cursor.stepOver(),
  out: () => cursor.stepOut(),
  threw: goToThrow,
  down: () => cursor.moveBy(1),
  up: () => cursor.moveBy(-1),
  unfold: () => cursor.unfold(),
  fold: () => cursor.fold(),
  toggle: () => cursor.toggle(),
  pageDown: () => cursor.moveBy(treeView.rowsInWindow),
  pageUp: () => cursor.moveBy(-treeView.rowsInWindow),
  first: () => cursor.moveBy(-Infinity),
  last: () => cursor.moveBy(Infinity),
  unfoldAll: () => cursor.setAllOpen(true),
  foldAll: () => cursor.setAllOpen(false),
  search: () => search.focus(),
  nextMatch: () => search.go(1),
  previousMatch: () => search.go(-1),
  theme: switchTheme,
  help: () => help.showModal(),
});
byId('close-help').addEventListener('click', () => help.close());
if (throws.length === 0) document.querySelector('[data-command="threw"]')?.setAttribute('aria-disabled', 'true');
document.body.classList.toggle('has-outline', tree.hasOutline);
bindBanners();
cursor.onChange(update);
update();
bindAddress();
treeView.focus();
if (lookup.calls.length === 0 && data.ending.kind === 'completed') {
  say('The program ran none of the algorithms that this trace records. --trace all records every one.');
}
