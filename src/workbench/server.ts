import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { GeniError } from '../formats/diagnostics.ts';
import { createApp } from './app.ts';
import { LiveGrammar } from './live-grammar.ts';
import type { ServerSettings } from './settings.ts';

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

/** For a request to arrive whole; its work has a limit of its own. */
const ARRIVAL_MS = 30_000;

const CAUSES: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use; --port chooses another',
  EACCES: 'permission is denied; --port chooses another',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'there is no such host',
};

/** @throws GeniError if the grammar does not load, or the port cannot be had. */
export async function startServer(settings: ServerSettings): Promise<Server> {
  const live = await LiveGrammar.load(settings);
  const { fetch } = createApp(live, settings);
  const serverOptions = { requestTimeout: ARRIVAL_MS, headersTimeout: ARRIVAL_MS };
  const http = createAdaptorServer({ fetch, serverOptions }) as HttpServer;
  const host = isIP(settings.host) === 6 ? `[${settings.host}]` : settings.host;
  try {
    await once(http.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    await live.close();
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new GeniError(`cannot listen on ${host}:${settings.port}: ${CAUSES[code] ?? message}`);
  }
  return {
    url: `http://${host}:${(http.address() as AddressInfo).port}/`,
    async close() {
      http.close();
      http.closeAllConnections();
      await live.close();
    },
  };
}
