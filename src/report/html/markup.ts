/** The fixed parts of the viewer's page. Its script fills in the rest. */

import { SPEC_REVISIONS } from '../../trace/index.ts';
import { COMMANDS, type CommandName } from './commands.ts';
import type { PageEnding } from './page-data.ts';
import { escapeHtml } from './shell.ts';

export interface Heading {
  readonly name: string;
  /** The options that chose the algorithms, as on a command line. */
  readonly filter: string;
  /** The switches that are not standard, as `name=value`. */
  readonly departures: readonly string[];
  readonly eventCount: number;
  readonly ending: PageEnding;
  readonly omission: string | undefined;
}

const keyCap = (key: string): string => `<kbd>${key.replace(/^Arrow/, '')}</kbd>`;

function button(name: CommandName, label: string, hasKeyCap = true): string {
  const { keys, does } = COMMANDS[name];
  const cap = hasKeyCap ? ` <kbd aria-hidden="true">${keys[0]}</kbd>` : '';
  return `<button type="button" data-command="${name}" title="${does} (${keys[0]})" aria-keyshortcuts="${keys[0]}">${label}${cap}</button>`;
}

function help(): string {
  const rows = Object.values(COMMANDS).map(
    ({ keys, does }) => `<tr><td>${keys.map(keyCap).join(' ')}</td><td>${does}</td></tr>`,
  );
  const { ecma262, decorators } = SPEC_REVISIONS;
  return `<dialog id="help" aria-labelledby="help-title">
<header><h2 id="help-title">Reading this page</h2><button type="button" id="close-help">Close <kbd aria-hidden="true">Esc</kbd></button></header>
<p>This is one run of the program, by the steps of the JavaScript specification. Under <code>--trace auto</code>, each row tells of something that decided or changed what the program does, and unfolds to its steps. Under a named group, a folded algorithm still shows what was printed, decorated or thrown inside it. Click a line of the program to go to its steps, and again for the next.</p>
<p><code>A@3</code> is an object and <code>#x@1</code> a private name: the number is its identity. <code>« 1, 2 »</code> is a list. Notes are spec-eval's; <q>text like this</q> is the specification's own, shown if the page was made with <code>--spec</code>.</p>
<table>${rows.join('')}</table>
<p class="faint">Steps are numbered as in ECMA-262 at ${ecma262} and the decorators draft at ${decorators}.</p>
</dialog>`;
}

export function viewerMarkup({ name, filter, departures, eventCount, ending, omission }: Heading): string {
  const badges = departures.map(
    (departure) => `<span class="badge warning">non-standard: ${escapeHtml(departure)}</span>`,
  );
  return `<header class="masthead">
<h1>${escapeHtml(name)}</h1>
${badges.join('\n')}
<span class="faint summary">spec-eval <code>${escapeHtml(filter)}</code> · ${eventCount.toLocaleString('en-US')} ${eventCount === 1 ? 'event' : 'events'}</span>
${ending.kind === 'completed' ? '<span class="badge good">ran to its end</span>' : ''}
<span class="actions">${button('theme', 'Theme', false)} ${button('help', 'Help')}</span>
</header>
${ending.kind === 'completed' ? '' : `<div id="ending" class="banner ${ending.kind}"><p>${escapeHtml(ending.headline)}</p><button type="button" id="go-to-ending">Go there</button></div>`}
${omission === undefined ? '' : `<div id="omission" class="banner stopped"><p>${escapeHtml(omission)}</p><button type="button" id="go-to-gap">Go to the gap</button></div>`}
<noscript><p class="banner stopped">This page needs JavaScript to show the steps.</p></noscript>
<main class="viewer">
<div class="side">
<section class="program" aria-labelledby="program-title">
<header class="bar"><h2 id="program-title">Program</h2><select id="files" aria-label="Source file" hidden></select><span class="faint hint">Click a line to go to its steps</span></header>
<div id="source" tabindex="0" role="group" aria-label="Source text. The arrow keys choose a line, and Enter goes to its steps"></div>
</section>
<section id="details" tabindex="0" aria-label="The current step"></section>
</div>
<section class="steps" aria-labelledby="steps-title">
<header class="bar"><h2 id="steps-title">Steps</h2>
<span class="buttons">${button('back', 'Back')}${button('forward', 'Forward')}${button('over', 'Over')}${button('out', 'Out')}${button('threw', 'Throw')}</span>
<input id="search" type="search" list="operations" placeholder="Find an operation" aria-label="Find an operation" aria-keyshortcuts="/" autocomplete="off" spellcheck="false"><datalist id="operations"></datalist>
</header>
<div id="tree" role="tree" tabindex="0" aria-labelledby="steps-title"><div id="rows" role="none"></div></div>
<p id="status" role="status"></p>
</section>
<section id="timeline" class="timeline" aria-labelledby="timeline-title">
<header class="bar"><h2 id="timeline-title"><button type="button" id="fold-timeline" aria-expanded="true" aria-controls="lanes">Timeline</button></h2><select id="classes" aria-label="Class"></select><span id="timeline-hint" class="faint hint"></span></header>
<div id="lanes"><div id="phases"></div><div id="jobs" role="group" aria-label="Jobs, in the order in which they ran"></div></div>
</section>
</main>
${help()}`;
}
