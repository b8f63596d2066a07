import type { GrammarFiles } from '../load/grammar.ts';
import type { RealiseOptions } from '../realise/options.ts';

/** What each worker is started with. */
export interface WorkSettings {
  readonly grammar: GrammarFiles;
  /** The paths of the suites that the page offers. */
  readonly suites: readonly string[];
  /** Their limits are ceilings: a request may lower them. */
  readonly options: RealiseOptions & { readonly timeout: number };
}

export interface Access {
  /** The address to listen on. */
  readonly host: string;
  /** Further names by which the server may be called. */
  readonly allowHost: readonly string[];
  /** Other sites whose pages may call it. */
  readonly allowOrigin: readonly string[];
}

export interface ServerSettings extends WorkSettings, Access {
  readonly port: number;
  readonly workers: number;
  /** Requests that may wait for a worker. */
  readonly maxQueue: number;
  /** Bytes in a request's body. */
  readonly maxBody: number;
  readonly watch: boolean;
  /** Takes a line for the server's log. */
  readonly log: (line: string) => void;
}

/** A server is shared, so its limits are below the command line's. */
export const SERVER_DEFAULTS = {
  port: 4364,
  host: '127.0.0.1',
  timeout: 10,
  maxQueue: 64,
  maxBodyKilobytes: 256,
  maxChart: 2_000_000,
  maxListed: 10_000,
} as const;
