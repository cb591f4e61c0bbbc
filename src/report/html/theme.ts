/**
 * The colours and type of every HTML report. They follow the system's light or dark scheme, unless the root element has a
 * `data-theme`. A report that is one column of text goes in `<main class="document">`.
 */
export const BASE_STYLES = `
:root {
  color-scheme: light dark;
  --page: light-dark(#ffffff, #14171c);
  --panel: light-dark(#f5f6f8, #1c2027);
  --hover: light-dark(#eceef2, #262b34);
  --rule: light-dark(#d9dde3, #333a45);
  --text: light-dark(#1c2128, #e2e6ec);
  --faint: light-dark(#59626e, #9ba5b3);
  --accent: light-dark(#0b5cc4, #7db4ff);
  --accent-wash: light-dark(#e2edfd, #1c3050);
  --good: light-dark(#11693a, #7fd6a0);
  --good-wash: light-dark(#e0f4e7, #173325);
  --bad: light-dark(#b3202c, #ff9a9a);
  --bad-wash: light-dark(#fdeaea, #3d1d21);
  --warning: light-dark(#7d5200, #ecc369);
  --warning-wash: light-dark(#fdf2d3, #382e14);
  --special: light-dark(#7037bd, #cba9ff);
  --special-wash: light-dark(#f1e9fc, #2e2447);
  --sans: system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
}
:root[data-theme='light'] { color-scheme: light; }
:root[data-theme='dark'] { color-scheme: dark; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.5 var(--sans); }
code, kbd, pre { font: 13px/1.5 var(--mono); font-variant-ligatures: none; }
a { color: var(--accent); text-underline-offset: 2px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
summary { cursor: pointer; }
table { border-collapse: collapse; }
th, td { padding: 4px 16px 4px 0; text-align: left; vertical-align: baseline; }
.document { max-width: 1080px; margin: 0 auto; padding: 16px 24px 48px; }
.document tr { border-bottom: 1px solid var(--rule); }
.faint { color: var(--faint); }
.good { color: var(--good); }
.bad { color: var(--bad); }
.badge { padding: 1px 7px; border-radius: 9px; background: var(--hover); font: 12px/16px var(--sans); white-space: nowrap; }
.badge.good { background: var(--good-wash); }
.badge.bad { background: var(--bad-wash); }
.badge.warning { background: var(--warning-wash); color: var(--warning); }
`;
