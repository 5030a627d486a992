const light = `color-scheme: light;
  --background: #fff; --text: #1f2328; --muted: #59636e; --line: #d8dee4; --surface: #f6f8fa;
  --accent: #0b62c4; --passed: #17742f; --failed: #c4202c; --warning: #8a5a00;`;
const dark = `color-scheme: dark;
  --background: #1b1d21; --text: #e2e5e9; --muted: #a2aab4; --line: #383d45; --surface: #24272c;
  --accent: #6cb2ff; --passed: #6fcf8a; --failed: #ff8d85; --warning: #e5b95c;`;

/**
 * The look of every page without a script: reports, feedback and experiments. In the editor, which
 * names its theme on the body, that theme counts and not the system's.
 */
export const stylesheet = `
:root { ${light} }
@media screen and (prefers-color-scheme: dark) { :root { ${dark} } }
:root:has([data-vscode-theme-kind]) { ${dark} }
:root:has([data-vscode-theme-kind$="light"]) { ${light} }
* { box-sizing: border-box; }
body {
  margin: 0; padding: 0; background: var(--background); color: var(--text);
  font: 15px/1.55 system-ui, "Segoe UI", "Hiragino Sans", "Yu Gothic UI", "Noto Sans CJK JP", sans-serif;
}
main { max-width: 1040px; margin: 0 auto; padding: 32px 20px 64px; overflow-wrap: break-word; }
h1 { font-size: 1.7em; line-height: 1.25; margin: 0 0 0.3em; }
h2 { font-size: 1.25em; margin: 2em 0 0.6em; padding-bottom: 0.25em; border-bottom: 1px solid var(--line); }
h3 { font-size: 1em; margin: 1.6em 0 0.5em; }
a { color: var(--accent); }
summary { cursor: pointer; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 10px; text-align: left; border-bottom: 1px solid var(--line); }
thead th { color: var(--muted); font-size: 0.85em; font-weight: 600; }
tbody th { font-weight: inherit; }
pre, code { font: 0.87em/1.5 ui-monospace, Consolas, "DejaVu Sans Mono", monospace; }
pre { padding: 12px; border-radius: 6px; background: var(--surface); white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; }
figure { margin: 0; break-inside: avoid; }
figure > svg { display: block; width: 100%; height: auto; border: 1px solid var(--line); border-radius: 6px; }
figcaption { margin-top: 6px; font-size: 0.87em; }
.figures { display: grid; gap: 20px; margin: 16px 0; grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); }
.scrolls { overflow-x: auto; }
.number { text-align: right; white-space: nowrap; }
.verdict { white-space: nowrap; }
.passed { color: var(--passed); }
.failed { color: var(--failed); }
.warning { color: var(--warning); }
.muted { color: var(--muted); }
@media screen and (max-width: 640px) {
  main { padding: 16px 14px 32px; }
  table { font-size: 0.85em; }
  th, td { padding: 4px 5px; }
}
@page { margin: 16mm; }
@media print {
  body { font-size: 10pt; }
  main { max-width: none; padding: 0; }
  h1, h2, h3 { break-after: avoid; }
  tr { break-inside: avoid; }
  th, td { padding-block: 2px; }
  .figures { grid-template-columns: repeat(3, 1fr); gap: 12px; }
}
`;
