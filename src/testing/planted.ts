/** A small grammar without a fault, in which tests plant one. */
import { folderWith, geni } from './cli.ts';

const FILES = {
  trees: `name(?X) initial
np anchor [cat:np idx:?X num:sg]![]
noun(?X) initial
np [cat:np idx:?X num:?N det:+]![det:-] { n anchor [cat:n num:?N]![] }
determiner(?X) auxiliary
r [cat:np idx:?X]![det:+] { d anchor [cat:d]![] f type:foot [cat:np idx:?X]![det:-] }
adjective(?X) auxiliary
r [cat:n]![] { a anchor [cat:a]![] f type:foot [cat:n]![] }
intransitive(?E ?X) initial
s [cat:s]![] { subj type:subst [cat:np idx:?X num:?N]![] v anchor [cat:v num:?N]![] }
transitive:active(?E ?X ?Y ! voice:active) initial
s [cat:s]![] { subj type:subst [cat:np idx:?X num:?N]![] v anchor [cat:v num:?N]![] obj type:subst [cat:np idx:?Y]![] }
transitive:fronted(?E ?X ?Y ! voice:fronted) initial
s [cat:s]![] { obj type:subst [cat:np idx:?Y]![] subj type:subst [cat:np idx:?X num:?N]![] v anchor [cat:v num:?N]![] }
`,
  lexicon: `Ana name(?X) semantics:[ana(?X)]
Bo name(?X) semantics:[bo(?X)]
cat noun(?X) semantics:[cat(?X)]
the determiner(?X) semantics:[def(?X)]
big adjective(?X) semantics:[big(?X)]
sleep intransitive(?E ?X) semantics:[sleep(?E ?X)]
see transitive(?E ?X ?Y) semantics:[see(?E ?X ?Y)]
`,
  morph: `cat cat [num:sg]
cats cat [num:pl]
sleeps sleep [num:sg]
sleep sleep [num:pl]
sees see [num:sg]
see see [num:pl]
`,
  morphinfo: 'plural [num:pl]\n',
  'grammar.json': JSON.stringify({
    trees: 'trees',
    lexicon: 'lexicon',
    morph: 'morph',
    morphinfo: 'morphinfo',
    root: '[cat:s]',
    defaults: { n: '[num:sg]' },
  }),
};

export type Plant = readonly [file: keyof typeof FILES, from: string, to: string];

/** Runs commands on the grammar, with the first `from` in each file replaced. */
export function planted(...plants: Plant[]) {
  const files = { ...FILES };
  for (const [file, from, to] of plants) {
    if (!files[file].includes(from)) throw new Error(`${file} has no '${from}'`);
    files[file] = files[file].replace(from, to);
  }
  const cwd = folderWith(files);
  return { cwd, run: (args: string[], input?: string) => geni([...args, '-g', '.'], { cwd, input }) };
}
