/** What the open vocabulary must leave to the grammar. A test holds these lists to the grammar's files. */

function setOf(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** Spellings that are never a content word or a name, whatever WordNet says ("a" is a vitamin there). */
export const FUNCTION_WORDS = setOf(`
  a all am an and another any anybody anyone anything are as be been being both but can cannot could did do does doing
  done each either enough everybody everyone every everything few fewer had has have having he her here hers herself him
  himself his how i is it its itself less many may me might mine more most much must my myself neither no nobody none
  nor not nothing one ones or ought our ours ourselves several shall she should so some somebody someone something than
  that the their theirs them themself themselves there these they this those us was we were what when where whether which who whom whose
  why will would you your yours yourself yourselves
`);

/** Function words that are also nouns: "a can", "his will". */
export const ALSO_NOUNS = setOf('can might mine will');

/** What the grammar says of an event, with one argument. */
export const EVENT_PREDICATES = setOf(`
  aside can could dare emphatic future gerund going_to had_better how_often imperative infinitive likewise may might must
  need not ought past perfect progressive question shall should tag used_to when where why would
`);

/** These are also nouns or adjectives, so they do not show that their argument is an event. */
export const ALSO_OF_THINGS = setOf('aside can emphatic future might need past perfect progressive question tag');

/** What the grammar says of a thing or a property, with one argument. */
export const THING_PREDICATES = setOf(`
  a_few a_lot a_number all almost and another any anyone anything both but collective comparative def dozen each echo
  either elided enough every everyone everything feminine few fewer half he hearer here how how_many how_much in_person indef informal it
  many masculine more most much nearly neither no nobody nominal nothing one only plenty plural presented reciprocal several she some someone
  something speaker superlative that there they this topic what which who
`);

/** What the grammar or the vocabulary says with two arguments, and is no verb. */
export const RELATIONS = setOf(`
  at_time by_means cardinal compound content day equally in_order_to label less meanwhile more named namely number
  ordinal parenthesis part poss supposing
`);

/** Their second argument is a name or a number, and no index. */
export const WITH_VALUE = setOf('cardinal day label named number ordinal');

export const CONJUNCTIONS = setOf('and but nor or');

/** Events that the grammar has words for. */
export const COPULAS = setOf('be be_time cleft elided');

export function isGrammatical(predicate: string): boolean {
  return [EVENT_PREDICATES, THING_PREDICATES, RELATIONS, CONJUNCTIONS, COPULAS].some((set) => set.has(predicate));
}
