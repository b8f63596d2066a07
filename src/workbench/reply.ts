/** An answer, ready to send. Workers make it, so that the server's own thread never serialises a large result. */
import type { Status } from '../harness/records.ts';

export type Code = 200 | 400 | 403 | 404 | 405 | 413 | 422 | 500 | 503;

export interface Reply {
  readonly code: Code;
  readonly type: 'application/json' | 'text/plain';
  readonly body: string;
}

export const STATUS_CODES: Readonly<Record<Status, Code>> = { ok: 200, none: 200, error: 400, limit: 422 };

export function jsonReply(value: unknown, code: Code = 200): Reply {
  return { code, type: 'application/json', body: JSON.stringify(value) };
}

export function refusal(code: Code, status: 'error' | 'limit', message: string): Reply {
  return jsonReply({ status, message }, code);
}

export function toResponse({ code, type, body }: Reply, more: Record<string, string> = {}): Response {
  const headers = { 'Content-Type': `${type}; charset=utf-8`, ...(code === 503 && { 'Retry-After': '1' }), ...more };
  return new Response(body, { status: code, headers });
}
