import { escapeHtml, externalLink, htmlPage } from '../html/shell.ts';
import { stepWording, type Wording } from '../spec-source/wording.ts';
import { algorithmTitle, citationOf, stepText } from '../trace/phrases.ts';
import { isComplete, subjectText, summaryLines, type Verdict, verdictOf } from './phrases.ts';
import type { AlgorithmCoverage, CoverageReport, StepCoverage } from './report.ts';

const STYLES = `
h1 { font-size: 20px; }
header p { margin: 2px 0; }
header { margin-bottom: 12px; }
details { border-top: 1px solid var(--rule); padding: 6px 0; }
#gaps { margin-bottom: 12px; }
#gaps:checked ~ .complete, #gaps:checked ~ details tr.reached { display: none; }
summary meter { width: 80px; vertical-align: -2px; }
.score { display: inline-block; width: 64px; text-align: right; margin-right: 8px; font-variant-numeric: tabular-nums; }
table { width: 100%; margin: 6px 0 10px; table-layout: fixed; }
th { color: var(--faint); font-weight: normal; }
th:nth-child(1) { width: 130px; }
th:nth-child(2) { width: 110px; }
th:nth-child(3), th:nth-child(4) { width: 90px; }
tr > :nth-child(1) { padding-left: 8px; }
tr > :nth-child(3), tr > :nth-child(4) { text-align: right; font-variant-numeric: tabular-nums; }
tr.missed { background: var(--bad-wash); }
tr.never-true { background: var(--warning-wash); }
blockquote { margin: 2px 0; padding-left: 8px; border-left: 2px solid var(--rule); color: var(--faint); }
`;

const BADGES: Record<Verdict, string> = { reached: 'good', missed: 'bad', 'never true': 'warning', unreachable: '' };

function stepRow(algorithm: AlgorithmCoverage, step: StepCoverage, wording: Wording): string {
  const verdict = verdictOf(step);
  const quoted = stepWording(wording, { ...algorithm, ...step });
  const quotes = quoted.map(
    (each) => `<blockquote>${escapeHtml(quoted.length > 1 ? `${each.step}. ${each.text}` : each.text)}</blockquote>`,
  );
  const cells = [
    `<code>${escapeHtml(stepText(step))}</code>`,
    `<span class="badge ${BADGES[verdict]}">${verdict}</span>`,
    step.count.toLocaleString('en'),
    step.taken?.toLocaleString('en') ?? '',
    escapeHtml(step.reason ?? step.note) + quotes.join(''),
  ];
  return `<tr class="${verdict.replace(' ', '-')}">${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}

function algorithmSection(algorithm: AlgorithmCoverage, wording: Wording): string {
  const { total, steps, link } = algorithm;
  const reachable = total.reached + total.missed;
  const state = isComplete(total) ? ' class="complete"' : total.reached > 0 ? ' open' : '';
  const untaken = steps.filter((step) => verdictOf(step) === 'never true').length;
  return [
    `<details${state}><summary>`,
    `<meter max="${reachable}" value="${total.reached}"></meter>`,
    `<span class="score${total.missed > 0 ? ' bad' : ''}">${total.reached}/${reachable}</span>`,
    `<code>${escapeHtml(algorithmTitle(algorithm))}</code> ${externalLink(link, citationOf(algorithm))}`,
    untaken > 0 ? `<span class="badge warning">${untaken} never true</span>` : '',
    '</summary><table><tr><th>Step</th><th>Status</th><th>Reached</th><th>True</th><th>Note</th></tr>',
    ...steps.map((step) => stepRow(algorithm, step, wording)),
    '</table></details>',
  ].join('\n');
}

export function coveragePage(report: CoverageReport, wording: Wording): string {
  const title = subjectText(report);
  const body = [
    `<main class="document"><header><h1>${escapeHtml(title)}</h1>`,
    ...summaryLines(report).map((line) => `<p>${escapeHtml(line)}</p>`),
    '</header><input type="checkbox" id="gaps"> <label for="gaps">Hide what is reached</label>',
    ...report.algorithms.map((algorithm) => algorithmSection(algorithm, wording)),
    '</main>',
  ];
  return htmlPage({ title, body: body.join('\n'), styles: STYLES });
}
