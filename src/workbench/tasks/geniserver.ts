/** geniserver's protocol: `{"semantics": …, "params": […]}`, where the parameters are GenI's flags. */
import { GeniError } from '../../formats/diagnostics.ts';
import { isStrings } from '../../formats/json.ts';
import { dumpedFragment, dumpOf, listedDerivations } from '../../harness/geni-dump.ts';
import type { Fragment } from '../../realise/fragments.ts';
import { BUILDER_NAMES, type BuilderName, type RealiseOptions } from '../../realise/options.ts';
import { realisationOf } from '../../realise/realise.ts';
import type { Run } from '../../realise/run.ts';
import { type Bench, field, runOf, task, TEXT } from './request.ts';

type Params = Pick<RealiseOptions, 'root' | 'builder' | 'timeout' | 'maxResults'> & {
  readonly polarity?: string[];
  readonly partial?: boolean;
};

/** The flags that a request may give. The others name files or commands, or mean nothing for one input. */
const VALUED = new Map<string, (value: string) => Params | undefined>([
  ['--rootfeat', (root) => ({ root })],
  ['--builder', readBuilder],
  ['--detect-pols', (keys) => ({ polarity: keys.split(/[\s,]+/).filter(Boolean) })],
  // The polarity filter changes no result, so it is on in any case.
  ['--opts', (names) => (names.split(/[\s,]+/).every((name) => ['', 'p', 'pol'].includes(name)) ? {} : undefined)],
  ['--timeout', (seconds) => (Number(seconds) > 0 ? { timeout: Number(seconds) } : undefined)],
  ['--maxresults', (count) => (/^[1-9]\d*$/.test(count) ? { maxResults: Number(count) } : undefined)],
]);
const PLAIN = new Map<string, Params>([
  ['--partial', { partial: true }],
  ['--nogui', {}],
  ['--verbose', {}],
]);
const SHORT: Readonly<Record<string, string>> = { '-r': '--rootfeat', '-b': '--builder' };

const PARAMS = field<string[]>(isStrings, 'a list of strings, such as ["--rootfeat", "[cat:s]"]');

/** A line for each derivation, so a sentence can repeat. */
export const geniserver = task({ semantics: TEXT }, { params: PARAMS }, (request, bench) => {
  const { run, fragments } = complete(request, bench);
  const sentences = Array.from(listedDerivations(run), ({ sentence }) => sentence);
  return [...sentences, ...fragments.map(({ text }) => text)].map((line) => `${line}\n`).join('');
});

export const dump = task({ semantics: TEXT }, { params: PARAMS }, (request, bench) => {
  const { run, fragments } = complete(request, bench);
  return [...dumpOf(run), ...fragments.map(dumpedFragment)];
});

function complete(
  { semantics, params = [] }: { semantics: string; params?: string[] },
  bench: Bench,
): { run: Run; fragments: Fragment[] } {
  const options = readParams(params);
  const run = runOf({ ...options, semantics }, bench).complete();
  return { run, fragments: options.partial && run.derivations === 0n ? realisationOf(run).fragments() : [] };
}

function readParams(params: readonly string[]): Params {
  let options: Params = {};
  const words = params.toReversed();
  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    const [, given = word, attached] = /^(--[^=]+)=(.*)$/s.exec(word) ?? /^(-[^-])(.+)$/s.exec(word) ?? [];
    const flag = given.startsWith('-') ? (SHORT[given] ?? given) : given;
    options = { ...options, ...(PLAIN.get(word) ?? readValued(flag, attached ?? words.pop())) };
  }
  return options;
}

function readValued(flag: string, value: string | undefined): Params {
  const read = VALUED.get(flag);
  const allowed = [...VALUED.keys(), ...PLAIN.keys()].join(', ');
  if (!read) throw new GeniError(`a request cannot give ${flag}; its params may be ${allowed}`);
  if (value === undefined) throw new GeniError(`${flag} needs a value`);
  const options = read(value);
  if (!options) throw new GeniError(`${flag} cannot be '${value}' here`);
  return options;
}

function readBuilder(name: string): Params | undefined {
  const builder = (name === 'simple-2p' ? 'simple' : name) as BuilderName;
  return BUILDER_NAMES.includes(builder) ? { builder } : undefined;
}
