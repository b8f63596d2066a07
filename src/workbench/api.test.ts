import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { geni } from '../testing/cli.ts';
import { CHASE, petsFolder, sleeper } from '../testing/pets.ts';
import { serve } from '../testing/server.ts';

const BOTH = ['dog chase grey cat', 'grey cat is chase by dog'];
let folder, server;

beforeAll(async () => {
  folder = petsFolder();
  server = await serve([
    '-g',
    folder,
    '--max-listed',
    '100',
    '--max-body',
    '8',
    '--allow-host',
    'grammar.test',
    '--allow-origin',
    'https://app.test/',
  ]);
});
afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true });
});

describe('the JSON API', () => {
  test('realise answers with the record that the command prints', async () => {
    const [printed] = geni(['realise', '-g', folder, '--json', '--show', 'rank,tree'], { input: CHASE }).records();
    const { code, json } = await server.post('/api/realise', { semantics: CHASE, show: ['rank', 'tree'] });
    expect([code, json.sentences]).toEqual([200, BOTH]);
    expect({ ...json, stats: 0 }).toEqual({ ...printed, stats: 0 });
  });

  test('realise takes literals as objects, and options', async () => {
    const semantics = [{ predicate: 'cat', args: ['c'] }];
    expect((await server.post('/api/realise', { semantics, root: '[cat:np]' })).json.sentences).toEqual(['cat']);
    expect(
      (await server.post('/api/realise', { semantics: CHASE, maxResults: 1, builder: 'simple' })).json.sentences,
    ).toEqual([BOTH[0]]);
    expect((await server.post('/api/realise', { semantics: sleeper(8), count: true })).json.derivations).toBe('40320');
  });

  test('no result is an answer, with its cause', async () => {
    const { code, json } = await server.post('/api/realise', { semantics: 'sleep(e x) cow(x)' });
    expect([code, json.status, json.why[0]]).toEqual([200, 'none', expect.stringContaining('no entry covers cow(x)')]);
  });

  test('parse, paraphrase and explain', async () => {
    const [reading] = (await server.post('/api/parse', { sentence: BOTH[0] })).json.readings;
    expect((await server.post('/api/realise', { semantics: reading })).json.sentences).toEqual(BOTH);
    expect((await server.post('/api/paraphrase', { sentence: BOTH[1] })).json.sentences).toEqual(BOTH);
    const { json } = await server.post('/api/explain', { semantics: 'have(e d c) dog(d) cat(c)' });
    expect(json.selection[0].entries[0].dropped[0].reason).toContain('voice cannot be both passive and active');
  });

  test.each([
    ['{"semantics": ', '<request>:1:15: error: this is not valid JSON'],
    [[], 'must be a JSON object'],
    [{}, 'the request needs "semantics"'],
    [{ semantics: 3 }, '"semantics" must be text'],
    [{ semantics: [null] }, '"semantics" must be text'],
    [{ semantics: [{ predicate: 'cat', traces: 3 }] }, '"semantics" must be text'],
    [{ semantics: [{ args: ['x'] }] }, 'literal 1 needs a predicate'],
    [{ semantics: 'cat(x' }, '<input>:1:'],
    [{ semantics: CHASE, root: '[cat' }, '<root>:1:'],
    [{ semantics: CHASE, maxResult: 1 }, 'did you mean "maxResults"?'],
    [{ semantics: CHASE, timeout: -1 }, '"timeout" must be a number of seconds'],
    [{ semantics: CHASE, builder: 'fast' }, 'one of earley, simple, simple-1p'],
    [{ semantics: CHASE, morphcmd: 'true' }, 'no field "morphcmd"'],
    [{ semantics: CHASE, ranking: 'ranking' }, 'no field "ranking"'],
    [{ semantics: CHASE, maxChart: 1e9 }, 'no field "maxChart"'],
  ])('%j is a bad request', async (body, message) => {
    const { code, json } = await server.post('/api/realise', body);
    expect([code, json.status, json.message]).toEqual([400, 'error', expect.stringContaining(message)]);
  });

  test.each([
    [{ semantics: sleeper(6) }, 422, 'more than 100 results'],
    [{ semantics: CHASE, maxResults: 101 }, 422, 'at most 100 results'],
    [{ semantics: CHASE, sample: 101 }, 422, 'at most 100 results'],
    [{ semantics: sleeper(30), timeout: 0.05 }, 422, 'the time limit of 0.05 s'],
    [{ semantics: 'cat(x) '.repeat(2000) }, 413, 'larger than 8 KB'],
  ])('a limit is told as one: %#', async (body, expected, message) => {
    const { code, json } = await server.post('/api/realise', body);
    expect([code, json.status, json.message]).toEqual([expected, 'limit', expect.stringContaining(message)]);
  });

  test('the limit on size holds for a body that does not tell its length', async () => {
    const headers = { 'Transfer-Encoding': 'chunked' };
    expect((await server.send('POST', '/api/realise', ' '.repeat(9000), { headers })).code).toBe(413);
  });

  test('a wrong path or method is named', async () => {
    expect((await server.post('/api/realize', {})).code).toBe(404);
    const { code, headers } = await server.send('GET', '/api/realise');
    expect([code, headers.allow]).toEqual([405, 'POST']);
  });
});

describe("geniserver's protocol", () => {
  test.each(['PUT', 'POST'])('%s gives a line for each derivation', async (method) => {
    const { code, text } = await server.send(method, '/', {
      semantics: `[${CHASE}]`,
      params: ['--rootfeat', '[cat:s]'],
    });
    expect([code, text]).toEqual([200, `${BOTH.join('\n')}\n`]);
    expect((await server.send(method, '/', { semantics: '[sleep(e c) cat(c) grey(c) grey(c)]' })).text).toBe(
      'grey grey cat sleeps\n'.repeat(2),
    );
  });

  test.each([
    [['-r', '[cat:np]'], 'cat\n'],
    [['-r[cat:np]', '-b', 'simple-2p', '--opts=pol', '--nogui'], 'cat\n'],
    [['--rootfeat=[cat:np]', '--maxresults', '1', '--timeout=5', '--detect-pols', 'cat idx'], 'cat\n'],
    [[], ''],
    [['--partial'], 'cat\n'],
  ])('takes the params %j', async (params, text) => {
    expect(await server.post('/', { semantics: '[cat(c)]', params })).toMatchObject({ code: 200, text });
  });

  test('/dump gives the dump', async () => {
    const { json } = await server.post('/dump', { semantics: `[${CHASE}]` });
    expect(json.map(({ realisations, ranking }) => [realisations[0], ranking])).toEqual([
      [BOTH[0], 1],
      [BOTH[1], 2],
    ]);
  });

  test('no param names a file or a command', async () => {
    const file = join(folder, 'made');
    const flags = [
      '-o',
      '--output',
      '--statsfile',
      '--batchdir',
      '-t',
      '-l',
      '-s',
      '--ranking',
      '--morphinfo',
      '--traces',
      '--out',
    ];
    for (const params of [
      ...flags.map((flag) => [flag, file]),
      [`--morphcmd=touch ${file}`],
      [`-o${file}`],
      [file],
      ['constructor'],
    ]) {
      const { code, json } = await server.post('/', { semantics: '[cat(c)]', params });
      expect([code, json.message]).toEqual([400, expect.stringContaining('a request cannot give')]);
    }
    expect(existsSync(file)).toBe(false);
  });

  test.each([
    { semantics: '[cat(' },
    { semantics: '[cat(c)]', params: ['-r'] },
    { semantics: '[cat(c)]', params: ['-b', 'x'] },
    'x',
  ])('%j gets 400', async (body) => {
    expect((await server.post('/', body)).code).toBe(400);
  });
});

describe('who may call', () => {
  const ask = (headers) => server.send('POST', '/api/realise', { semantics: CHASE }, { headers });

  test('it listens on loopback', () => expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/));

  test.each([
    [{ Host: 'localhost:9' }, 200],
    [{ Host: '[::1]:9' }, 200],
    [{ Host: 'Grammar.test' }, 200],
    [{ Host: 'other.test' }, 403],
    [{ Host: '127.0.0.1.other.test' }, 403],
    [{ Host: 'other.test', Origin: 'http://other.test' }, 403],
    [{ Host: 'localhost:9', Origin: 'http://localhost:9' }, 200],
    [{ Host: 'localhost:9', Origin: 'http://localhost:8' }, 403],
    [{ Origin: 'https://other.test' }, 403],
    [{ Origin: 'null' }, 403],
  ])('%j gets %i', async (headers, code) => expect((await ask(headers)).code).toBe(code));

  test('an allowed origin may read the answer', async () => {
    expect((await ask({ Origin: 'https://app.test' })).headers['access-control-allow-origin']).toBe('https://app.test');
  });

  test('the page may load nothing from elsewhere, and comes with its licences', async () => {
    expect((await server.send('GET', '/')).headers['content-security-policy']).toContain("default-src 'self'");
    const { text } = await server.send('GET', '/licences.txt');
    for (const name of ['@codemirror/view', 'd3-hierarchy', '@dagrejs/dagre', '@dagrejs/graphlib'])
      expect(text).toContain(name);
  });
});
