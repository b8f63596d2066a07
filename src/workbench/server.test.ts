import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, geni } from '../testing/cli.ts';
import { CHASE, PETS, sleeper } from '../testing/pets.ts';
import { serve } from '../testing/server.ts';

const SOON = { timeout: 30_000 };
/** Its sentences are too many to list, and listing them takes little memory. */
const ENDLESS = { semantics: sleeper(12), unambiguous: true };

async function served(...args) {
  const folder = folderWith(PETS);
  const server = await serve(['-g', folder, '--workers', '1', ...args]);
  onTestFinished(server.stop);
  const say = async (semantics) => (await server.post('/api/realise', { semantics })).json.sentences;
  return { folder, server, say, error: async () => (await server.health()).grammar.error };
}

test('a change is loaded; a fault is shown, and the last good grammar stays', async () => {
  const { folder, server, say, error } = await served();
  const lexicon = join(folder, 'lexicon');
  // As an editor that saves by renaming does.
  writeFileSync(`${lexicon}~`, PETS.lexicon.replace('cat noun', 'kitten noun'));
  renameSync(`${lexicon}~`, lexicon);
  await expect.poll(() => say(sleeper(0)), SOON).toEqual(['kitten sleeps']);

  writeFileSync(lexicon, `${PETS.lexicon}cow noun(`);
  await expect.poll(error, SOON).toMatch(/lexicon:49:\d+: error/);
  expect(await say(sleeper(0))).toEqual(['kitten sleeps']);
  expect(server.log()).toContain('The last good grammar is still in use.');

  rmSync(lexicon);
  await expect.poll(error, SOON).toContain('there is no such file');
  writeFileSync(lexicon, PETS.lexicon);
  await expect.poll(() => say(sleeper(0)), SOON).toEqual(['cat sleeps']);
  expect(await error()).toBeUndefined();
});

test('a file that the manifest names before it exists is waited for', async () => {
  const { folder, say, error } = await served();
  writeFileSync(join(folder, 'grammar.json'), PETS['grammar.json'].replace(':"lexicon"', ':["lexicon","more"]'));
  await expect.poll(error, SOON).toContain('more: there is no such file');
  writeFileSync(join(folder, 'more'), 'cow noun(?X sg) semantics:[cow(?X)]');
  await expect.poll(() => say('sleep(e x) cow(x)'), SOON).toEqual(['cow sleeps']);
});

test('a full queue refuses at once, and work stops when its client leaves', async () => {
  const { server, say } = await served('--max-queue', '1', '--timeout', '600', '--max-listed', '1000000000');
  const clients = [new AbortController(), new AbortController()];
  for (const [waiting, { signal }] of clients.entries()) {
    server.send('POST', '/api/realise', ENDLESS, { signal }).catch(() => {});
    await expect.poll(server.health, SOON).toMatchObject({ running: 1, waiting });
  }
  const { code, headers, json } = await server.post('/api/realise', { semantics: CHASE });
  expect([code, headers['retry-after'], json.status]).toEqual([503, '1', 'limit']);

  clients[1].abort();
  await expect.poll(server.health, SOON).toMatchObject({ running: 1, waiting: 0 });
  clients[0].abort();
  expect(await say(sleeper(0))).toEqual(['cat sleeps']);
  expect(server.log()).toBe('');
});

test('a request cannot raise the time limit', async () => {
  const { server } = await served('--timeout', '0.05');
  const { json } = await server.post('/api/realise', { semantics: sleeper(30), timeout: 1000 });
  expect(json).toMatchObject({ status: 'limit', message: 'the time limit of 0.05 s was reached' });
});

test('it ends cleanly, and says why it cannot start', async () => {
  const { folder, server } = await served();
  const start = (...args) => geni(['serve', '--workers', '1', '--port', '0', ...args]);
  const fails = (message) => ({ status: 2, stderr: expect.stringContaining(message) });
  expect(start('-g', folder, '--port', new URL(server.url).port)).toMatchObject(fails('the port is in use'));
  expect(start('-g', folder, '--suite', join(folder, 'lost'))).toMatchObject(fails('there is no such file'));
  expect(start('-g', folderWith({ ...PETS, trees: `${PETS.trees}oops(` }))).toMatchObject(fails('trees:24:'));
  expect(await server.stop()).toBe(0);
});
