/** The report as one page. It loads nothing, and all but sorting and filtering works without its script. */
import { createHash } from 'node:crypto';
import { METRIC_TITLES, METRICS, outputCount, showMetric } from '../metrics.ts';
import { type Change, describeChange, summariseChanges } from '../regression/changes.ts';
import { suspectsTable } from '../regression/mining.ts';
import type { TextTable } from '../regression/tally.ts';
import {
  atMost,
  causesOf,
  columnsOf,
  type Outcome,
  type Row,
  SAMPLE_SIZE,
  titleOf,
  verdictOf,
  VERDICTS,
} from '../results.ts';
import { chartsOf } from './charts.ts';
import { cellText } from './markdown.ts';
import { Markup, markup } from './markup.ts';
import { SCRIPT, STYLE } from './page-assets.ts';
import { columnsTable, headingOf, type Report, suitesOf } from './report.ts';

/** Sorts after any time that a benchmark may have. */
const NO_TIME = 1e12;

export function toHtml(report: Report): string {
  const { about, tally, changes, suspects = [], unusedTrees = [], totals } = report;
  const script = createHash('sha256').update(SCRIPT).digest('base64');
  const charts = chartsOf(report);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${script}'">
<title>${headingOf(report)}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<h1>${headingOf(report)}</h1>
<div class="dim">${suitesOf(report)}</div>
<p class="summary ${tally.cases.pass === tally.total ? 'pass' : 'fail'}">${tally.summary()}</p>
${table(totals ?? columnsTable(report), 1)}
${changes && changesSection(changes)}
${tally.phenomena.length > 0 && markup`<h2>Phenomena</h2>${table(tally.phenomenaTable(), 1)}`}
${charts.length > 0 && markup`<h2>Charts</h2><div class="charts">${charts}</div>`}
${casesSection(report)}
${suspects.length > 0 && markup`<h2>Suspects</h2>${table(suspectsTable(suspects), 3)}`}
${
  unusedTrees.length > 0 &&
  markup`<h2>Unused trees</h2><p>${unusedTrees.length} of the ${about.trees.length} trees are in no derivation.</p>
<div class="trees">${list(unusedTrees)}</div>`
}
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.text;
}

function changesSection(changes: readonly Change[]): Markup {
  const items = changes.map(
    (change) => markup`<li><b>${change.name}</b>${list(describeChange(change, SAMPLE_SIZE))}</li>`,
  );
  return markup`<h2>Changes</h2><p>${summariseChanges(changes)}.</p><ul>${items}</ul>`;
}

function casesSection({ about, rows }: Report): Markup {
  const columns = columnsOf(about);
  const hasGroups = about.suites.length > 1 || rows.some(({ phenomenon }) => phenomenon);
  const head = ['test', 'expected', ...(hasGroups ? ['group'] : []), 'outputs', ...columns];
  return markup`<h2>Cases</h2>
<p id="controls" hidden>
<input id="search" type="search" placeholder="Filter by name or sentence" aria-label="Filter the cases">
<select id="verdict" aria-label="Verdict"><option value="">all cases<option value="other">not passed${VERDICTS.map(
    (verdict) => markup`<option>${verdict}`,
  )}</select>
<span id="shown" class="dim" role="status"></span>
</p>
<table id="cases">
<thead><tr>${head.map((title) => markup`<th${title === 'outputs' && markup` class="number"`}><button>${title}</button></th>`)}</tr></thead>
<tbody>
${rows.map((row) => caseRow(row, columns, hasGroups))}</tbody>
</table>`;
}

/** A case that did not pass starts open, so that it is in print too. */
function caseRow(row: Row, columns: readonly string[], hasGroups: boolean): Markup {
  const verdict = verdictOf(row);
  const finished = Object.values(row.outcomes).find(({ outputs }) => outputs);
  const count = finished && outputCount(finished.metrics);
  const causes = Object.entries(row.outcomes).map(([column, outcome]) => {
    const heading = markup`<p class="${outcome.verdict}">${column}</p>`;
    return outcome.verdict !== 'pass' && [heading, list(causesOf(outcome, SAMPLE_SIZE))];
  });
  const outputs = markup`<details><summary>${row.kind === 'inputs' ? 'sentences' : 'readings'} and measures</summary>`;
  const rest = [
    row.kind === 'inputs' && markup`<p><code>${row.text}</code></p>`,
    finished && [list(atMost(finished.outputs!, SAMPLE_SIZE, count)), markup`<p class="dim">${measures(finished)}</p>`],
  ];
  const details = verdict === 'pass' ? rest : [causes, outputs, rest, markup`</details>`];
  return markup`<tr data-verdict="${verdict}"><td>${titleOf(row)}</td>\
<td><details${verdict !== 'pass' && ' open'}><summary>${row.expected || '–'}</summary>${details}</details></td>\
${hasGroups && markup`<td>${row.phenomenon || row.suite}</td>`}\
<td class="number" data-key="${count ?? -1}">${showMetric(count)}</td>\
${columns.map((column) => verdictCell(row.outcomes[column]))}</tr>
`;
}

function verdictCell(outcome: Outcome | undefined): Markup {
  if (!outcome) return markup`<td data-key="-1">–</td>`;
  const { verdict, metrics } = outcome;
  const time = metrics.margin === undefined ? 0 : Number(metrics.ms);
  return markup`<td class="${verdict}" data-key="${VERDICTS.indexOf(verdict) * NO_TIME + time}">${cellText(outcome)}</td>`;
}

function measures({ metrics }: Outcome): string {
  const shown = METRICS.filter(
    (metric) => /^(?:derivations|paths|footNodes|chartSize|ms)/.test(metric) && metric in metrics,
  );
  return shown.map((metric) => `${METRIC_TITLES[metric]} ${showMetric(metrics[metric])}`).join('; ');
}

function list(lines: readonly string[]): Markup {
  return markup`<ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;
}

function table({ head, rows }: TextTable, numericFrom: number): Markup {
  const line = (tag: string, cells: readonly string[]): Markup =>
    markup`<tr>${cells.map((cell, i) => markup`<${tag}${i >= numericFrom && markup` class="number"`}>${cell}</${tag}>`)}</tr>\n`;
  return markup`<table><thead>${line('th', head)}</thead><tbody>${rows.map((row) => line('td', row))}</tbody></table>`;
}
