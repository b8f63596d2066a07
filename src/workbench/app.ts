/** The routes. This thread only checks and forwards: all the work is the workers'. */
import { readFile } from 'node:fs/promises';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { cors } from 'hono/cors';
import { secureHeaders } from 'hono/secure-headers';
import { inPackage } from '../load/package-root.ts';
import { checkAccess } from './access.ts';
import type { GrammarHealth, LiveGrammar } from './live-grammar.ts';
import { Queue } from './queue.ts';
import { jsonReply, refusal, toResponse } from './reply.ts';
import type { ServerSettings } from './settings.ts';
import { API_ROUTES, PAGE_ROUTES } from './routes.ts';
import type { TaskName } from './tasks/perform.ts';

export interface Health {
  readonly status: 'ok';
  readonly grammar: GrammarHealth;
  readonly workers: number;
  readonly running: number;
  readonly waiting: number;
  /** The process's resident memory. */
  readonly megabytes: number;
}

const PAGE_FILES = {
  '/': ['index.html', 'text/html'],
  '/page.js': ['page.js', 'text/javascript'],
  '/page.css': ['page.css', 'text/css'],
  '/icon.svg': ['icon.svg', 'image/svg+xml'],
  '/licences.txt': ['licences.txt', 'text/plain'],
} as const;

/** CodeMirror writes its own style sheet into the page. */
const CONTENT_POLICY = {
  defaultSrc: ["'self'"],
  styleSrc: ["'self'", "'unsafe-inline'"],
  imgSrc: ["'self'", 'data:'],
  baseUri: ["'none'"],
  frameAncestors: ["'none'"],
};

export function createApp(live: LiveGrammar, settings: ServerSettings): Hono {
  const { workers, maxQueue, maxBody, allowOrigin, log } = settings;
  const queue = new Queue(workers, maxQueue);

  const forward =
    (task: TaskName) =>
    async ({ req }: Context) => {
      const body = await req.text();
      const { signal } = req.raw;
      const reply = queue.isFull ? undefined : await queue.run(() => live.pool.run(task, body, signal), signal);
      return toResponse(
        reply ?? refusal(503, 'limit', `the server is busy: its queue of ${maxQueue} requests is full`),
      );
    };
  const health = (): Health => ({
    status: 'ok',
    grammar: live.health,
    workers,
    running: queue.running,
    waiting: queue.waiting,
    megabytes: Math.round(process.memoryUsage.rss() / 2 ** 20),
  });
  const tooLarge = refusal(
    413,
    'limit',
    `the request is larger than ${maxBody / 1024} KB; --max-body raises the limit`,
  );

  const app = new Hono();
  app.use(secureHeaders({ contentSecurityPolicy: CONTENT_POLICY, strictTransportSecurity: false }));
  app.use(checkAccess(settings));
  if (allowOrigin.length > 0) app.use(cors({ origin: [...allowOrigin] }));
  app.use(bodyLimit({ maxSize: maxBody, onError: () => toResponse(tooLarge) }));

  for (const [path, [file, type]] of Object.entries(PAGE_FILES)) app.get(path, () => pageFile(file, type));
  app.get('/api/health', () => toResponse(jsonReply(health())));
  for (const task of API_ROUTES) app.post(`/api/${task}`, forward(task));
  for (const task of PAGE_ROUTES) app.post(`/page/${task}`, forward(task));
  app.on(['POST', 'PUT'], '/', forward('geniserver'));
  app.on(['POST', 'PUT'], '/dump', forward('dump'));

  app.notFound(({ req }) => unrouted(app, req.method, req.path));
  app.onError((error, { req }) => {
    if (!req.raw.signal.aborted) log(`${req.method} ${req.path} failed: ${error.stack}`);
    return toResponse(refusal(500, 'error', `geni has a bug: ${error.message}`));
  });
  return app;
}

async function pageFile(name: string, type: string): Promise<Response> {
  const headers = { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-cache' };
  return new Response(await readFile(inPackage('dist/page', name), 'utf8'), { headers });
}

function unrouted(app: Hono, method: string, path: string): Response {
  const allowed = app.routes.flatMap((route) => (route.path === path && route.method !== 'ALL' ? route.method : []));
  if (allowed.length === 0) return toResponse(refusal(404, 'error', `there is nothing at ${path}`));
  const message = `${path} takes ${allowed.join(' or ')}, not ${method}`;
  return toResponse(refusal(405, 'error', message), { Allow: allowed.join(', ') });
}
