/** Small grammars for tests, from their text. */
import { join } from 'node:path';
import { readLexicon } from '../formats/geni/read-lexicon.ts';
import { readTrees } from '../formats/geni/read-trees.ts';
import { type GrammarFiles, loadGrammar } from '../load/grammar.ts';
import { Grammar } from '../tag/grammar.ts';
import { folderWith } from './cli.ts';

type Texts = Partial<Record<'trees' | 'lexicon' | 'morph' | 'morphinfo' | 'ranking', string | Uint8Array>>;

/** Writes the texts to files, and gives their paths. */
export function filesOf(texts: Texts): GrammarFiles {
  const folder = folderWith(texts);
  return Object.fromEntries(Object.keys(texts).map((role) => [role, join(folder, role)]));
}

export function flagsOf(texts: Texts): string[] {
  return Object.entries(filesOf(texts)).flatMap(([role, path]) => [`--${role}`, path]);
}

export function grammarOf(texts: Texts, more: GrammarFiles = {}) {
  return loadGrammar({ ...filesOf(texts), ...more });
}

/** Without files, for tests that make hundreds. */
export function quickGrammar(trees: string, lexicon: string) {
  const entries = readLexicon({ name: 'lexicon', text: lexicon }, () => undefined);
  return new Grammar({ trees: readTrees({ name: 'trees', text: trees }), entries });
}

/** A few words of English, uninflected. */
export const TOY = {
  trees: `
name(?X) initial
np anchor [cat:np idx:?X]![]

noun(?X) initial
np [cat:np idx:?X det:+]![det:-] { n anchor [cat:n idx:?X]![] }

article(?X) auxiliary
r [cat:np idx:?X]![det:+] { d anchor [cat:d]![]  f type:foot [cat:np idx:?X]![det:-] }

adjective(?X) auxiliary
r [cat:n idx:?X]![] { a anchor [cat:a]![]  f type:foot [cat:n idx:?X]![] }

place(?X ?Y) auxiliary
r [cat:vp|n idx:?X]![] { f type:foot [cat:vp|n idx:?X]![]  p anchor [cat:p]![]  o type:subst [cat:np idx:?Y]![] }

intransitive(?E ?X) initial
s [cat:s]![] { subj type:subst [cat:np idx:?X]![]  vp [cat:vp idx:?E]![] { v anchor [cat:v]![] } }

transitive:active(?E ?X ?Y ! topic:?X voice:active) initial
s [cat:s]![] {
  subj type:subst [cat:np idx:?X]![]
  vp [cat:vp idx:?E]![] { v anchor [cat:v]![]  obj type:subst [cat:np idx:?Y]![] }
}
trace:[Active Plain]

transitive:passive(?E ?X ?Y ! topic:?Y voice:passive) initial
s [cat:s]![] {
  subj type:subst [cat:np idx:?Y]![]
  vp [cat:vp idx:?E]![] { get type:lex get|be  v anchor [cat:v]![]  by type:lex by  obj type:subst [cat:np idx:?X]![] }
}
trace:[Passive Plain]

transitive:fronted(?E ?X ?Y ! topic:?Y voice:active) initial
s [cat:s]![] {
  obj type:subst [cat:np idx:?Y]![]  subj type:subst [cat:np idx:?X]![]
  vp [cat:vp idx:?E]![] { v anchor [cat:v]![] }
}
trace:[Active Fronted]
`,
  lexicon: `
Kim name(?X) semantics:[kim(?X)]
Lee name(?X) semantics:[lee(?X)]
"San José" name(?X) semantics:[san_josé(?X)]
dog|hound noun(?X) semantics:[dog(?X)]
cat noun(?X) semantics:[cat(?X)]
kitten noun(?X) semantics:[cat(?X) young(?X)]
the article(?X) semantics:[def(?X)]
${['young', 'big', 'old', 'red'].map((word) => `${word} adjective(?X) semantics:[${word}(?X)]`).join('\n')}
near place(?X ?Y) semantics:[near(?X ?Y)]
sleep intransitive(?E ?X) semantics:[sleep(?E ?X)]
chase transitive(?E ?X ?Y) semantics:[chase(?E ?X ?Y)]
own transitive(?E ?X ?Y) filters:[voice:active] semantics:[own(?E ?X ?Y)]
`,
};

/** The toy grammar with `count` more adjectives, and an input that puts them all on one noun. */
export function withModifiers(count: number) {
  const words = Array.from({ length: count }, (_, i) => `a${i}`);
  return {
    texts: {
      ...TOY,
      lexicon: TOY.lexicon + words.map((word) => `${word} adjective(?X) semantics:[${word}(?X)]`).join('\n'),
    },
    input: `sleep(e x) def(x) cat(x) ${words.map((word) => `${word}(x)`).join(' ')}`,
  };
}
