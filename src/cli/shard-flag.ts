import { InvalidArgumentError, Option } from 'commander';
import type { Shard } from '../harness/shards/stamp.ts';

export function shardFlag(): Option {
  return new Option('--shard <i/n>', 'do only part i of n, for geni merge to join').argParser((text): Shard => {
    const [part = 0, of = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
    if (part < 1 || part > of) throw new InvalidArgumentError('It must be like 2/8: a part from 1 to n, then n.');
    return { part, of };
  });
}
