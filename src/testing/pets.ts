/** A small grammar with agreement, a passive and adjectives that stack, for the workbench's tests. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ADJECTIVES = Array.from({ length: 40 }, (_, i) => `odd${i}`);

export const CHASE = 'chase(e d c) dog(d) cat(c) grey(c)';
export const MARKUP = '<img src=x onerror=alert(1)>';

/** A cat with this many adjectives, in any order. */
export function sleeper(adjectives: number): string {
  return ['sleep(e c) cat(c)', ...ADJECTIVES.slice(0, adjectives).map((name) => `${name}(c)`)].join(' ');
}

export const PETS = {
  'grammar.json': JSON.stringify({
    version: 1,
    trees: 'trees',
    lexicon: 'lexicon',
    ranking: 'ranking',
    root: '[cat:s]',
  }),
  ranking: '[[{"neg-constraint": "Passive"}]]',
  trees: `noun(?X ?N) initial
np anchor [cat:np idx:?X num:?N]![cat:np idx:?X]

adjective(?X) auxiliary
np [cat:np idx:?X]![idx:?X] { a anchor aconstr:noadj [cat:a]![]  foot type:foot [cat:np idx:?X]![] }

intransitive(?E ?X) initial
s [cat:s]![idx:?E] { subject type:subst [cat:np idx:?X num:sg]![]  v anchor [cat:v]![] }

transitive:active(?E ?X ?Y ! voice:active) initial
s [cat:s]![idx:?E] { subject type:subst [cat:np idx:?X]![]  v anchor [cat:v]![]  object type:subst [cat:np idx:?Y]![] }
trace:[Active]

transitive:passive(?E ?X ?Y ! voice:passive) initial
s [cat:s]![idx:?E] {
  subject type:subst [cat:np idx:?Y]![]  is type:lex "is"  v anchor [cat:v]![]  by type:lex "by"
  agent type:subst [cat:np idx:?X]![]
}
trace:[Passive]

transitive:short(?E ?X ?Y ! voice:passive) initial
s [cat:s]![idx:?E] { subject type:subst [cat:np idx:?Y]![]  is type:lex "is"  v anchor [cat:v]![] }
trace:[Passive]
`,
  lexicon: `cat noun(?X sg) semantics:[cat(?X)]
dog noun(?X sg) semantics:[dog(?X)]
mice noun(?X pl) semantics:[mice(?X)]
"${MARKUP}" noun(?X sg) semantics:[markup(?X)]
grey adjective(?X) semantics:[grey(?X)]
sleeps intransitive(?E ?X) semantics:[sleep(?E ?X)]
chase transitive(?E ?X ?Y) semantics:[chase(?E ?X ?Y)]
has transitive(?E ?X ?Y) filters:[voice:active] semantics:[have(?E ?X ?Y)]
${ADJECTIVES.map((name) => `${name} adjective(?X) semantics:[${name}(?X)]`).join('\n')}
`,
  suite: `chasing semantics:[${CHASE}] [dog chase grey cat]
sleeping semantics:[sleep(e c) cat(c)]
`,
};

/** A temporary folder with the grammar, which outlasts one test. The caller removes it. */
export function petsFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'geni-pets-'));
  for (const [name, text] of Object.entries(PETS)) writeFileSync(join(folder, name), text);
  return folder;
}
