/** The style and the script that the page carries within it. */

export const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2330; background: #fff; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.7rem; margin: 0 } h2 { font-size: 1.2rem; margin: 2rem 0 .6rem; break-after: avoid }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { text-align: left; vertical-align: top; padding: .25rem .7rem; border-bottom: 1px solid #e2e5ea }
th { border-bottom: 2px solid #aab1bd }
ul { margin: .3rem 0; padding-left: 1.2rem } li, code, td { overflow-wrap: anywhere } li { white-space: pre-wrap }
.dim { color: #5b6473 } .summary { font-size: 1.15rem; font-weight: 600; margin: .3rem 0 1rem }
.pass { color: #11672d } .fail, .error { color: #b3121d } .died { color: #8a5300 }
td.pass, td.fail, td.error, td.died, td.number { white-space: nowrap }
td.fail, td.error { background: #fdeaea; font-weight: 600 } td.died { background: #fff3d6; font-weight: 600 }
.number { text-align: right }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); gap: 1.2rem }
figure { margin: 0; break-inside: avoid } figcaption { font-size: .85rem; min-height: 2.6em }
figcaption b { display: block } figcaption span { white-space: nowrap; margin-right: .5em }
#cases { width: 100% } #cases th { position: sticky; top: 0; background: #fff }
#cases th button { all: unset; cursor: pointer } #cases th button:focus-visible { outline: 2px solid #0072b2 }
th[aria-sort=ascending] button::after { content: ' ▲' } th[aria-sort=descending] button::after { content: ' ▼' }
#cases td:first-child { min-width: 9rem } #cases td:nth-child(2) { width: 45% }
summary { cursor: pointer } details > :not(summary) { font-size: .9rem } details p { margin: .4rem 0 0 }
input, select { font: inherit; padding: .25rem .5rem } input { width: min(22rem, 90%) }
.trees { columns: 20rem; font-size: .9rem }
@media print {
  body { font-size: 10pt; margin: 0; max-width: none } #controls { display: none }
  #cases th { position: static } tr { break-inside: avoid } .charts { grid-template-columns: 1fr 1fr }
}`;

export const SCRIPT = `
const [table, search, verdict, shown] = ['cases', 'search', 'verdict', 'shown'].map((id) => document.getElementById(id));
const rows = [...table.tBodies[0].rows];
const texts = rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(' ').toLowerCase());

function filter() {
  const wanted = search.value.trim().toLowerCase();
  const fits = (own) => verdict.value === '' || (verdict.value === 'other' ? own !== 'pass' : own === verdict.value);
  rows.forEach((row, i) => (row.hidden = !fits(row.dataset.verdict) || !texts[i].includes(wanted)));
  shown.textContent = rows.filter((row) => !row.hidden).length + ' of ' + rows.length;
}

function sortBy(header) {
  const sign = header.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of header.parentNode.cells) other.removeAttribute('aria-sort');
  header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const { compare } = new Intl.Collator('en', { numeric: true });
  const keyOf = (cell) => (cell.dataset.key ? Number(cell.dataset.key) : (cell.querySelector('summary') ?? cell).textContent);
  const keyed = rows.map((row) => [keyOf(row.cells[header.cellIndex]), row]);
  keyed.sort(([a], [b]) => sign * (typeof a === 'number' ? a - b : compare(a, b)));
  table.tBodies[0].replaceChildren();
  for (const [, row] of keyed) table.tBodies[0].append(row);
}

search.addEventListener('input', filter);
verdict.addEventListener('input', filter);
for (const header of table.tHead.rows[0].cells) header.addEventListener('click', () => sortBy(header));
document.getElementById('controls').hidden = false;
filter();
`;
