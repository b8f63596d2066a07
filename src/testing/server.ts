/** Starts the built `geni serve` on a free port, as a user does. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { BIN } from './cli.ts';

export type Served = Awaited<ReturnType<typeof serve>>;

export async function serve(args: string[] = []) {
  const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', ...args]);
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const ended = once(child, 'close');
  const failed = ended.then(() => Promise.reject(new Error(`geni serve ended:\n${log}`)));
  const [line] = await Promise.race([once(child.stdout, 'data'), failed]);
  const url = /http\S+/.exec(String(line))![0];

  /** Unlike `fetch`, this can set any header. A body that is not text is sent as JSON. */
  const send = (
    method: string,
    path: string,
    body?: unknown,
    options: { headers?: object; signal?: AbortSignal } = {},
  ) =>
    new Promise<{ code: number; headers: Record<string, unknown>; text: string; json: ReturnType<typeof JSON.parse> }>(
      (resolve, reject) => {
        const sent = request(new URL(path, url), { method, agent: false, ...options } as object, async (response) => {
          const text = Buffer.concat(await response.toArray()).toString();
          const json = response.headers['content-type']?.includes('json') ? JSON.parse(text) : undefined;
          resolve({ code: response.statusCode!, headers: response.headers, text, json });
        });
        sent.on('error', reject).end(typeof body === 'string' ? body : JSON.stringify(body));
      },
    );

  return {
    url,
    send,
    post: (path: string, body: unknown) => send('POST', path, body),
    health: async () => (await send('GET', '/api/health')).json,
    log: () => log,
    /** Gives the exit status. */
    stop: async () => (child.kill(), (await ended)[0]),
  };
}
