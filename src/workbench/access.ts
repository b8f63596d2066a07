/**
 * Who may call. Any site that the user visits can make the browser send requests here: from its own pages, which
 * `Origin` tells, or by pointing its own name at this machine, which `Host` tells.
 */
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { MiddlewareHandler } from 'hono';
import { refusal, toResponse } from './reply.ts';
import type { Access } from './settings.ts';

export function isLoopback(name: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(name) || (isIP(name) === 4 && name.startsWith('127.'));
}

export function checkAccess(access: Access): MiddlewareHandler {
  return async ({ req }, next) => {
    const [host = '', origin] = [req.header('Host'), req.header('Origin')];
    const fault = !isOwnName(host, access)
      ? `this server does not answer to the name '${host}'; --allow-host adds a name`
      : origin !== undefined && !access.allowOrigin.includes(origin) && !isSameSite(origin, host)
        ? `pages from ${origin} may not call this server; --allow-origin lets them`
        : undefined;
    return fault ? toResponse(refusal(403, 'error', fault)) : next();
  };
}

/** The port is not checked, since a tunnel or a proxy changes it. */
function isOwnName(header: string, { host, allowHost }: Access): boolean {
  const name = /^(\[[^\]]*\]|[^:]*)(:\d+)?$/.exec(header.toLowerCase())?.[1] ?? '';
  const isAmong = (names: readonly string[]): boolean => names.some((each) => each.toLowerCase() === name);
  if (isLoopback(name) || isAmong(allowHost)) return true;
  return !isLoopback(host) && (isIP(name.replace(/^\[|\]$/g, '')) !== 0 || isAmong([host, hostname()]));
}

function isSameSite(origin: string, host: string): boolean {
  return origin.toLowerCase().replace(/^https?:\/\//, '') === host.toLowerCase();
}
