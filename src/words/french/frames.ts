/** From the options of a verb in a word list to the families of grammars/french/trees/frames.mg. */

type Options = ReadonlyMap<string, readonly string[]>;

export interface Frame {
  readonly family: string;
  /** The arguments after the event: `x` for an entity, `e` for a clause. */
  readonly shape: string;
  /** For the trees' interface. A list gives alternatives. */
  readonly settings: Readonly<Record<string, string | readonly string[]>>;
  readonly guessed?: boolean;
}

interface Option {
  readonly family: string;
  readonly shape: string;
  /** The interface feature that takes the option's values. */
  readonly key?: 'prep' | 'comp';
  readonly control?: string;
}

const OPTIONS: Readonly<Record<string, Option>> = {
  weather: { family: 'weather', shape: '' },
  intransitive: { family: 'intransitive', shape: 'x' },
  transitive: { family: 'transitive', shape: 'xx' },
  attributive: { family: 'attributive', shape: 'xx' },
  indirect: { family: 'indirect', shape: 'xx' },
  preposition: { family: 'prepositional', shape: 'xx', key: 'prep' },
  ditransitive: { family: 'ditransitive', shape: 'xxx' },
  'object-preposition': { family: 'transitivePrepositional', shape: 'xxx', key: 'prep' },
  'indirect-preposition': { family: 'indirectPrepositional', shape: 'xxx', key: 'prep' },
  clause: { family: 'clausal', shape: 'xe', key: 'comp' },
  'indirect-clause': { family: 'indirectClausal', shape: 'xex', key: 'comp', control: 'subject' },
  'indirect-control': { family: 'indirectClausal', shape: 'xex', key: 'comp', control: 'complement' },
  'object-control': { family: 'transitiveClausal', shape: 'xex', key: 'comp' },
  raising: { family: 'raising', shape: 'e', key: 'comp' },
  impersonal: { family: 'impersonalClausal', shape: 'e', key: 'comp' },
};

const VALUES = {
  prep: 'à de en après avec chez contre dans par pour sur vers'.split(' '),
  comp: 'que subj si inf de à'.split(' '),
};

export const FRAME_FLAGS = Object.keys(OPTIONS).filter((name) => !OPTIONS[name]!.key);

export const FRAME_CHOICES: Readonly<Record<string, readonly string[]>> = Object.fromEntries(
  Object.entries(OPTIONS).flatMap(([name, { key }]) => (key ? [[name, VALUES[key]]] : [])),
);

/** What a verb does with arguments that its options say nothing of. Nearly all take the first two. */
const DEFAULTS: readonly (readonly [name: string, values: readonly string[], guessed: boolean])[] = [
  ['intransitive', [], false],
  ['transitive', [], false],
  ['ditransitive', [], true],
  ['clause', ['que'], true],
  ['indirect-clause', ['que'], true],
];

export function framesOf(options: Options): Frame[] {
  const listed = [...options].flatMap(([name, values]) => {
    if (!(name in OPTIONS)) return [];
    // "Dire que" and "dire de" differ in meaning, so each has its frame.
    const apart = name === 'indirect-control' && values.includes('que');
    const groups = apart ? values.map((value) => [value]) : [values];
    return groups.map((group) => frame(name, group, options));
  });
  if (options.has('only')) return listed;
  const defaults = DEFAULTS.map(([name, values, guessed]) => ({ ...frame(name, values, options), guessed }));
  return [...listed, ...defaults.filter(({ shape }) => !listed.some((other) => other.shape === shape))];
}

function frame(name: string, values: readonly string[], options: Options): Frame {
  const { family, shape, key, control } = OPTIONS[name]!;
  // Only trees without a direct object look at `aux`: "il est sorti", but "il a sorti le chien".
  const aux = shape === 'xex' ? 'avoir' : (['pronominal', 'être'].find((flag) => options.has(flag)) ?? 'avoir');
  const passive = options.has('no-passive') && { passive: '-' };
  return { family, shape, settings: { aux, ...passive, ...(key && { [key]: values }), ...(control && { control }) } };
}
