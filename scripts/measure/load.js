// A load run on loopback, against a server that it starts itself. Every answer is checked.
// Prints the figures as Markdown, and exits 1 if an answer is wrong or memory grows.
//   node scripts/measure/load.js [--clients 16] [--seconds 20] [--timeout 0.5]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism, cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { loadGrammar, parse, realise } from '../../dist/index.js';

const HARD_EVERY = 20;
/** The last quarter's peak may be this many times the first half's, which has the warm-up. */
const FLAT = 1.25;

const MEANINGS = [
  'sleep(e x) def(x) cat(x)',
  'like(e x y) def(x) girl(x) indef(y) horse(y)',
  'buy(e c h) past(e) def(c) plural(c) child(c) indef(h) honest(h) horse(h)',
  'give(e x y z) past(e) named(x "Dora") indef(y) book(y) def(z) pretty(z) girl(z)',
];
const ADJECTIVES = `big small old young red green blue black white brown happy sad quiet loud pretty ugly clever
  honest lazy busy wild calm thin fat tall short rich poor brave shy`.split(/\s+/);
/** Its adjectives come in any order, so even the packed chart has 2^30 items. */
const TOO_HARD = `sleep(e x) def(x) cat(x) ${ADJECTIVES.map((word) => `${word}(x)`).join(' ')}`;

const { clients, seconds, timeout } = readFlags({ clients: [16, 64], seconds: [20, 300], timeout: [0.5, 10] });
const requests = await ordinaryRequests();
const hard = { path: 'api/realise', body: { semantics: TOO_HARD }, isRight: () => false, mayStop: true };

const bin = fileURLToPath(new URL('../../bin/geni.js', import.meta.url));
const server = spawn(process.execPath, [bin, 'serve', '--port', '0', '--timeout', String(timeout)], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const url = /http\S+/.exec(line)?.[0];
  if (!url) throw new Error('the server did not start');
  const mixed = await load(url, seconds, (n) =>
    n % HARD_EVERY === HARD_EVERY - 1 ? hard : requests[n % requests.length],
  );
  const ordinary = await load(url, seconds / 4, (n) => requests[n % requests.length]);
  report(ordinary, mixed, (await health(url)).workers);
} finally {
  server.kill();
}

/** Each flag has its default and its greatest value. */
function readFlags(flags) {
  const { values } = parseArgs({
    options: Object.fromEntries(Object.keys(flags).map((name) => [name, { type: 'string' }])),
  });
  const entries = Object.entries(flags).map(([name, [usual, most]]) => {
    const value = Number(values[name] ?? usual);
    if (!(value > 0 && value <= most)) throw new Error(`--${name} must be above 0, and at most ${most}`);
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** What is right is what the library gives in this process. */
async function ordinaryRequests() {
  const grammar = await loadGrammar('english');
  return MEANINGS.flatMap((semantics) => {
    const sentences = [...realise(grammar, semantics, { maxResults: 10 })];
    const readings = sentences.length > 0 ? [...parse(grammar, sentences[0])] : [];
    if (readings.length === 0) throw new Error(`the grammar cannot say ${semantics} and read it back`);
    const lines = [...realise(grammar, semantics, { maxResults: 10 }).everyDerivation()].map(
      ({ sentence }) => `${sentence}\n`,
    );
    const has = (field, value) => (text) => isDeepStrictEqual(JSON.parse(text)[field], value);
    return [
      { path: 'api/realise', body: { semantics, maxResults: 10 }, isRight: has('sentences', sentences) },
      { path: 'api/parse', body: { sentence: sentences[0] }, isRight: has('readings', readings) },
      { path: '', body: { semantics, params: ['--maxresults', '10'] }, isRight: (text) => text === lines.join('') },
    ];
  });
}

async function load(url, duration, requestAt) {
  const run = { right: 0, stopped: 0, late: 0, wrong: [], times: [], megabytes: [] };
  const start = performance.now();
  const isOn = () => performance.now() - start < duration * 1000;
  let sent = 0;
  const client = async () => {
    while (isOn()) await send(url, requestAt(sent++), run);
  };
  const gauge = async () => {
    for (; isOn(); await sleep(100)) run.megabytes.push((await health(url)).megabytes);
  };
  await Promise.all([gauge(), ...Array.from({ length: clients }, client)]);
  return { ...run, sent, seconds: (performance.now() - start) / 1000 };
}

async function send(url, { path, body, isRight, mayStop }, run) {
  const began = performance.now();
  try {
    const signal = AbortSignal.timeout(60_000 + clients * timeout * 1000);
    const response = await fetch(url + path, { method: 'POST', body: JSON.stringify(body), signal });
    const text = await response.text();
    const { status, message } = response.ok ? {} : JSON.parse(text);
    if (response.ok && isRight(text)) run.right++;
    else if (status === 'limit' && message) run[mayStop ? 'stopped' : 'late']++;
    else run.wrong.push(`${JSON.stringify(body)} got ${response.status} ${text.slice(0, 200)}`);
  } catch (error) {
    run.wrong.push(`${JSON.stringify(body)} got ${error.message}`);
  }
  if (!mayStop) run.times.push(performance.now() - began);
}

async function health(url) {
  return (await fetch(`${url}api/health`)).json();
}

function report(ordinary, mixed, workers) {
  const row = (name, { sent, seconds, right, stopped, late, wrong, times }) => {
    const at = (share) => times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))].toFixed(0);
    return `| ${[name, seconds.toFixed(1), (sent / seconds).toFixed(0), right, stopped, late, wrong.length, at(0.5), at(0.99)].join(' | ')} |`;
  };
  const { length } = mixed.megabytes;
  const peaks = [0, 1, 2, 3].map((i) => Math.max(...mixed.megabytes.slice((i * length) / 4, ((i + 1) * length) / 4)));
  const isFlat = peaks[3] <= FLAT * Math.max(peaks[0], peaks[1]);
  console.log(`${clients} clients, ${workers} workers, the English grammar and a time limit of ${timeout} s, on ${availableParallelism()} cores of ${cpus()[0].model} with Node ${process.versions.node}.

| requests | seconds | a second | right | too hard, and stopped | ordinary, and stopped | wrong | median ms | 99th centile ms |
| --- | --: | --: | --: | --: | --: | --: | --: | --: |
${row(`1 in ${HARD_EVERY} too hard`, mixed)}
${row('all ordinary', ordinary)}

Times are those of the ordinary requests. The server's peak memory in each quarter of the first run: ${peaks.join(', ')} MB${isFlat ? '' : ', which is not flat'}.`);
  const wrong = [...ordinary.wrong, ...mixed.wrong];
  for (const line of wrong.slice(0, 10)) console.error(line);
  if (wrong.length > 0 || !isFlat || mixed.right === 0 || mixed.stopped === 0) process.exitCode = 1;
}
