/**
 * A word list, as `--words` takes: a word a line, then its class, then options.
 *
 *     % a comment
 *     wug          noun  plural=wuggen
 *     "ice cream"  noun  mass
 *     rely         verb  preposition=on,upon
 *
 * The classes and their options are a language's own.
 */
import { errorAt, type Source } from '../formats/diagnostics.ts';
import { nearest } from '../tag/nearest.ts';
import type { Place } from '../tag/place.ts';

export interface WordClass {
  /** Options that stand alone, such as `mass`. */
  readonly flags?: readonly string[];
  /** Options that take values, such as `plural` in `plural=wuggen`. */
  readonly keys?: readonly string[];
  /** For those keys that do not take just any value, the ones that they do. */
  readonly choices?: Readonly<Record<string, readonly string[]>>;
}

export interface ListedWord<Class extends string = string> {
  readonly lemma: string;
  readonly wordClass: Class;
  /** In the order written. A flag has no values, and a key at least one. */
  readonly options: ReadonlyMap<string, readonly string[]>;
  readonly place: Place;
}

interface Field {
  readonly text: string;
  readonly offset: number;
}

/** @throws GeniError at the first line that is not a word of one of these classes. */
export function readWordList<Class extends string>(
  source: Source,
  classes: Readonly<Record<Class, WordClass>>,
): ListedWord<Class>[] {
  const names = Object.keys(classes) as Class[];
  const words: ListedWord<Class>[] = [];
  let start = 0;
  source.text.split('\n').forEach((line, index) => {
    const [lemma, name, ...options] = fieldsOf(source, line, start);
    if (lemma) {
      if (!lemma.text.trim()) throw errorAt(source, lemma.offset, 'the word is empty');
      const wordClass = names.find((each) => each === name?.text);
      if (!wordClass) {
        const offset = name?.offset ?? start + line.trimEnd().length;
        throw errorAt(source, offset, expected(`the class of '${lemma.text}'`, name?.text, names));
      }
      words.push({
        lemma: lemma.text.trim().replace(/\s+/g, ' '),
        wordClass,
        options: readOptions(source, options, wordClass, classes[wordClass]),
        place: { file: source.name, line: index + 1, column: lemma.offset - start + 1 },
      });
    }
    start += line.length + 1;
  });
  return words;
}

/** What stands between spaces, up to a comment. Quotes keep spaces within a field. */
function fieldsOf(source: Source, line: string, start: number): Field[] {
  const fields: Field[] = [];
  for (const { 0: text, index } of line.matchAll(/[%#].*|(?:"[^"]*"|[^\s"%])+|"/g)) {
    if (text === '"') throw errorAt(source, start + index, 'this quotation mark is never closed');
    if (text[0] !== '%' && text[0] !== '#') fields.push({ text: text.replaceAll('"', ''), offset: start + index });
  }
  return fields;
}

function readOptions(
  source: Source,
  fields: readonly Field[],
  wordClass: string,
  { flags = [], keys = [], choices = {} }: WordClass,
): Map<string, string[]> {
  const options = new Map<string, string[]>();
  for (const { text, offset } of fields) {
    const equals = text.indexOf('=');
    const name = equals === -1 ? text : text.slice(0, equals);
    const values = equals === -1 ? [] : text.slice(equals + 1).split(',');
    const fault = (message: string): Error => errorAt(source, offset, message);
    if (flags.length + keys.length === 0) throw fault(`the class '${wordClass}' has no options`);
    if (!flags.includes(name) && !keys.includes(name))
      throw fault(expected(`an option of the class '${wordClass}'`, name, [...flags, ...keys]));
    if (equals !== -1 && !keys.includes(name)) throw fault(`'${name}' takes no value`);
    if (values.includes('') || (equals === -1 && !flags.includes(name)))
      throw fault(`'${name}' needs a value, as in ${name}=VALUE`);
    const odd = values.find((value) => choices[name]?.includes(value) === false);
    if (odd !== undefined) throw fault(expected(`a value of '${name}'`, odd, choices[name]!));
    options.set(name, [...(options.get(name) ?? []), ...values]);
  }
  return options;
}

function expected(what: string, found: string | undefined, choices: readonly string[]): string {
  const [near] = found === undefined ? [] : nearest(found, choices);
  const problem = `expected ${what}${found === undefined ? '' : `, not '${found}'`}`;
  return near ? `${problem}; did you mean '${near}'?` : `${problem}: one of ${choices.join(', ')}`;
}
