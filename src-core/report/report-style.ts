export const REPORT_STYLE = `
@page { margin: 16mm 14mm; }
:root { color-scheme: light; }
* { box-sizing: border-box; print-color-adjust: exact; }
body { max-width: 1000px; margin: 0 auto; padding: 32px 20px 64px; color: #1b2230; background: #fff;
  font: 14px/1.5 Inter, system-ui, sans-serif; }
h1 { margin: 0; font-size: 26px; line-height: 1.2; overflow-wrap: anywhere; }
h2 { margin: 28px 0 8px; padding-bottom: 4px; border-bottom: 1px solid #b9c0cc; font-size: 17px; break-after: avoid; }
p, ul, ol { margin: 8px 0; }
.muted, figcaption, dt { color: #5b6577; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 6px; border-bottom: 1px solid #e0e4ea; text-align: right; }
td { white-space: nowrap; }
thead th { border-bottom-color: #1b2230; font-size: 12px; line-height: 1.25; vertical-align: bottom; }
thead small { display: block; color: #5b6577; font-size: 11px; font-weight: 400; }
tr, figure, .warning, dl div { break-inside: avoid; }
.warning { padding: 6px 12px; border-left: 3px solid #c2410c; background: #fff5ed; }
figure { margin: 16px 0; }
figure svg { display: block; width: 100%; height: auto; }
figcaption { font-size: 12px; }
dl div { display: grid; grid-template-columns: 9em 1fr; gap: 12px; padding: 2px 0; }
dd { min-width: 0; margin: 0; overflow-wrap: anywhere; }
code, pre { font: 12px/1.4 ui-monospace, monospace; overflow-wrap: anywhere; }
pre { max-height: 24em; padding: 10px; overflow: auto; background: #f4f6f9; white-space: pre-wrap; }
summary { cursor: pointer; }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; }
  table, thead th { font-size: 8pt; }
  thead small { font-size: 7pt; }
  th, td { padding-inline: 3px; }
  details { display: none; }
}
`;
