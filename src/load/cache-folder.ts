import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where geni keeps what it can make again. */
export function cacheFolder(): string {
  const { GENI_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (GENI_CACHE) return GENI_CACHE;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'geni');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'geni', 'Cache');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'geni');
}
