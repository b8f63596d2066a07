/** From a verb's options in a word list to the families of the grammar's verbs.mg. */

export interface Frame {
  readonly family: string;
  /** The predicate's arguments after its event, by their names in the interface. `Y` is `y` when it is a clause. */
  readonly roles: string;
  /** More of the interface. `|` parts alternatives. */
  readonly settings: Readonly<Record<string, string>>;
}

type Settings = Frame['settings'];

const MODES: Settings = { that: 'that|bare', whether: 'question|if', subjunctive: 'subjunctive' };
const COMPLEMENTS: Settings = {
  to: 'inf',
  bare: 'base',
  ing: 'ing',
  in: 'in',
  as: 'as',
  passive: 'passive',
  'bare-predicate': 'pred',
};

function frame(family: string, roles: string, settings: Settings = {}): Frame {
  return { family, roles, settings };
}

function mode(values: readonly string[]): Settings {
  return { mode: values.map((value) => MODES[value]).join('|') };
}

function complement(values: readonly string[]): Settings {
  return { complement: values.map((value) => COMPLEMENTS[value]).join('|') };
}

/** A bare infinitive gains "to" in the passive: she was made to leave. */
function withObject(family: string, roles: string, values: readonly string[]): Frame[] {
  if (!values.includes('bare')) return [frame(family, roles, complement(values))];
  const passive = values.map((value) => (value === 'bare' ? 'to' : value));
  return [
    frame(family, roles, { ...complement(values), voice: 'active' }),
    frame(family, roles, { ...complement([...new Set(passive)]), voice: 'passive' }),
  ];
}

const BY_FLAG: Readonly<Record<string, readonly Frame[]>> = {
  weather: [frame('Weather', '')],
  intransitive: [frame('Intransitive', 'x'), frame('PresentParticiple', 'x')],
  transitive: [
    frame('Transitive', 'xy'),
    frame('PastParticiple', 'xy', { voice: 'passive' }),
    frame('Nominalisation', 'xy'),
  ],
  dative: [frame('TransitivePrepositional', 'xyz', { preposition: 'to' }), frame('DativeShift', 'xyz')],
  'double-object': [frame('DativeShift', 'xyz')],
  linking: [frame('Linking', 'xy', { property: 'ap' }), frame('Transitive', 'xy', { voice: 'active' })],
  resultative: [frame('Resultative', 'xyz', { property: 'ap' })],
  locative: [frame('Resultative', 'xyz', { property: 'pp' })],
  wager: [frame('Wager', 'xYzw', mode(['that']))],
  'it-clause': [frame('ImpersonalSentential', 'Y', mode(['that']))],
  'clause-subject': [frame('SententialSubject', 'Yz', { mode: 'that|inf' })],
  promise: [frame('TransitiveSubjectControl', 'xYz', complement(['to']))],
  duration: [frame('Duration', 'xYz', complement(['to']))],
  strike: [frame('TransitiveRaising', 'Yz', complement(['as']))],
  reputed: [frame('RaisingToObject', 'xY', { ...complement(['to']), voice: 'passive' })],
};

const BY_KEY: Readonly<Record<string, (values: readonly string[]) => Frame[]>> = {
  preposition: (values) => values.map((preposition) => frame('Prepositional', 'xy', { preposition })),
  'object-preposition': (values) =>
    values.map((preposition) => frame('TransitivePrepositional', 'xyz', { preposition })),
  clause: (values) => [frame('Sentential', 'xY', mode(values))],
  'object-clause': (values) => [frame('TransitiveSentential', 'xYz', mode(values))],
  'to-clause': (values) => [
    frame('PrepositionalSentential', 'xYz', { mode: mode(values).mode!.replace('|bare', ''), preposition: 'to' }),
  ],
  control: (values) => [frame('SubjectControl', 'xY', complement(values))],
  'object-control': (values) => withObject('ObjectControl', 'xYz', values),
  appeal: (values) =>
    values.map((preposition) => frame('PrepositionalControl', 'xYz', { preposition, complement: 'inf' })),
  arrange: (values) =>
    values.map((preposition) => frame('PrepositionalSubjectControl', 'xYz', { preposition, complement: 'inf' })),
  raising: (values) => [frame('Raising', 'Y', complement(values))],
  'object-raising': (values) => withObject('RaisingToObject', 'xY', values),
};

/** For a verb of several words, from those after the first. */
const PHRASAL: Readonly<Record<string, (rest: readonly string[]) => Frame>> = {
  intransitive: (rest) => frame('IntransitiveParticle', 'x', { particle: rest.join(' ') }),
  transitive: (rest) => frame('TransitiveParticle', 'xy', { particle: rest.join(' ') }),
  prepositional: (rest) =>
    rest.length === 1
      ? frame('Prepositional', 'xy', { preposition: rest[0]! })
      : frame('PrepositionalParticle', 'xy', { particle: rest.slice(0, -1).join(' '), preposition: rest.at(-1)! }),
  'object-prepositional': (rest) => frame('TransitivePrepositional', 'xyz', { preposition: rest.join(' ') }),
};

export const FRAME_FLAGS = [...new Set([...Object.keys(BY_FLAG), ...Object.keys(PHRASAL)])];
export const FRAME_KEYS = Object.keys(BY_KEY);
export const FRAME_CHOICES = Object.fromEntries(
  FRAME_KEYS.flatMap((key) =>
    /clause|control|raising/.test(key) ? [[key, Object.keys(key.endsWith('clause') ? MODES : COMPLEMENTS)]] : [],
  ),
);

/** A verb with no frame among its options may have an object or not. */
export function framesOf(lemma: string, options: ReadonlyMap<string, readonly string[]>): Frame[] {
  const rest = lemma.split(' ').slice(1);
  const named = (name: string, values: readonly string[] = []): readonly Frame[] =>
    rest.length > 0 ? (PHRASAL[name] ? [PHRASAL[name](rest)] : []) : (BY_FLAG[name] ?? BY_KEY[name]?.(values) ?? []);
  const given = [...options].flatMap(([name, values]) => named(name, values));
  const frames = given.length > 0 ? given : [...named('intransitive'), ...named('transitive')];
  const limits = {
    ...(options.has('no-passive') && { voice: 'active' }),
    ...(options.has('stative') && { stative: '+' }),
  };
  return frames
    .filter(({ settings }) => !(limits.voice && settings.voice === 'passive'))
    .map((each) => ({ ...each, settings: { ...each.settings, ...limits } }));
}

/** For a verb that nothing describes, the options that suit each shape of arguments. */
export const USUAL_OPTIONS: ReadonlyMap<string, string> = new Map([
  ['', 'weather'],
  ['x', 'intransitive'],
  ['xx', 'transitive'],
  ['xxx', 'dative'],
  ['Y', 'raising=to'],
  ['xY', 'clause=that,whether control=to'],
  ['Yx', 'clause-subject'],
  ['xYx', 'object-clause=that,whether object-control=to'],
]);

/** `x` for each thing among the arguments, and `Y` for a clause. */
export function shapeOf({ roles }: Frame): string {
  return roles.replace(/[a-z]/g, 'x');
}
