/** Valid grammars to mutate. Between them they use most of what each format can say, and all say the same things. */

export const SUITE = `
% Every sample grammar can say the first two.
plain semantics:[see(e x y) kim(x) cat(y)]
[Kim sees cats]
modified semantics : [ l1:see(e x y), kim(x), cat(y) old(y) old(y) ]
sentence:[Kim sees old old cats]
forbidden:[Kim see cats]
"steered case" semantics:[see(e x y)[Passive] kim(x) cat(y) plural(y)] idxconstraints:[focus:y]
first:[cats be seen by Kim]
pronoun semantics:[try(e x f) see(f x x) kim(x)]
nothing semantics:[see(e x ?Y) kim|cat(x) "odd one"(_)] expect:none
`;

export const SENTENCES = ['Kim sees cats', 'Kim sees old old cats', 'cats be seen by Kim', 'sees Kim Kim'];

export const GENI = {
  'grammar.json': JSON.stringify(
    {
      version: 1,
      trees: ['trees'],
      lexicon: 'lexicon',
      morph: 'morph',
      morphinfo: 'morphinfo',
      ranking: 'ranking.json',
      root: '[cat:s]',
      polarities: ['cat', 'np.idx'],
      defaults: { n: '[num:pl]' },
      dialect: 'geni',
      preselected: false,
    },
    undefined,
    1,
  ),
  trees: `
/* Nouns /* and names */ */
noun(?X) initial
np [cat:np idx:?X num:?N/sg|pl]![agr.pers:3] { n anchor [cat:n num:?N]![] }
pronoun(?X) initial
np type:anchor aconstr:noadj [cat:np idx:?X num:_]![]
adjective(?X) auxiliary
r [cat:np idx:?X]![] { a anchor [cat:a]![]  f type:foot [cat:np idx:?X]![] }
verb:active(?E ?X ?Y ! focus:?X voice:active tense:?T) initial
s [cat:s mood:?T;past]![idx:?E] {
  subj type:subst [cat:np idx:?X num:?N]![]
  vp [cat:vp]![] { v anchor [cat:v num:?N form:finite]![]  obj type:subst [cat:np idx:?Y]![] }
}
semantics:[?L:?R(?E ?X ?Y)] trace:[Active Finite]
verb:passive(?E ?X ?Y ! focus:?Y voice:passive) initial
s [cat:s]![] {
  subj type:subst [cat:np idx:?Y]![]  be type:subst [cat:aux lemanchor:be]![]
  v anchor [cat:v form:participle]![]  by type:lex "by"|through  agent type:subst [cat:np idx:?X]![]
}
trace:[Passive Finite]
control(?E ?X ?F) initial
s [cat:s]![idx:?E] { v anchor [cat:v]![]  particle [cat:prt]![]  rest type:subst [cat:s idx:?F]![] }
`,
  lexicon: `
Kim noun(?X) equations:[anc.num:sg] semantics:[kim(+?X)]
cat|"house cat" noun(?X) semantics:[_:cat(+?X)]
old adjective(?X) semantics:[old(?X)]
herself pronoun(?X) semantics:[]
see verb(?E ?X ?Y ! tense:present) equations:[interface.rel:see subj.top.case:nom] filters:[voice:active|passive]
  semantics:[?L:see(?E -?X -?Y)]
try control(?E ?X ?F) equations:[particle.lex:to] semantics:[try(?E ?X ?F)]
`,
  morph: `
cat cat [num:sg]
cats cat [num:pl]
sees see [num:sg form:finite]
see see [num:pl|du form:finite]
"seen" see [form:participle agr.pers:?P]
`,
  morphinfo: 'plural [num:pl]\nsingular [num:sg agr.pers:3]\n',
  'ranking.json':
    '[[{"neg-constraint": "Passive"}, {"neg-conj-constraint": ["Passive", "Finite"]}],\n [{"pos-constraint": "Active"}]]',
};

export const XMG = {
  'grammar.json': '{"version": 1, "trees": "main.mg", "lexicon": "words.lex", "morph": "words.mph", "root": "[cat:s]"}',
  'header.mg': `
use color with () dims (syn)
use rank with () dims (syn)
use unicity with (gf = subj) dims (syn)
macro nominal @{np, n}
type CAT = {s, np, n, vp, v, a, by}
type NUM = {sg, pl}
type PERS = [1..3]
type AGR = [num : NUM, pers : PERS]
type IDX !
type GF = {subj, obj}
type VOICE = {active, passive}
type MARK = {subst, foot, anchor, coanchor, flex, nadj}
type COLOR = {red, black, white}
type RANK = [1..5]
feature cat : CAT
feature agr : AGR
feature idx : IDX
property mark : MARK
property color : COLOR
property gf : GF
property name : string
property rank : RANK {first = 1}
`,
  'main.mg': `
include header.mg
mutex voices
mutex voices += Active
mutex voices += Passive

class Verb
export ?S ?VP ?V
declare ?S ?VP ?V ?A
{
  <syn>{
    node ?S (color=black) [cat=s] ; node ?VP (color=black) [cat=vp, agr=?A] ;
    node ?V (color=black, mark=anchor) [cat=v, top=[agr=?A]] ; ?S -> ?VP ; ?VP -> ?V
  }
}

class Subject[X]
declare ?A
{
  <syn>{
    node (color=white) [cat=s] {
      node (color=red, mark=subst, gf=subj, first) [cat=np, idx=?X, agr=?A] node (color=white) [cat=vp, agr=?A]
    }
  }
}

class Active[Y]
import Verb[] as [?VP, ?V=?Head]
declare ?O
{ <syn>{ node ?O (color=red, mark=subst, name="Obj") [cat=nominal, idx=?Y] ; ?VP -> ?O ; ?Head >> ?O } *= [voice=active] }

class Passive[X]
declare ?C ?P ?N ?VP ?V
{
  ?C = Verb[] ; ?VP = ?C.VP ; ?V = ?C.V ;
  <syn>{ node ?VP { node ?V node ?P (color=red, mark=coanchor, name="Prep") [cat=by] ,,, node ?N (color=red, mark=subst) [cat=np, idx=?X] } } ;
  <iface>{ [voice=passive] }
}

class verb
declare ?E ?X ?Y ?Rel !L
{
  { Active[?Y] ; Subject[?X] | Passive[?X] ; Subject[?Y] } ;
  <sem>{ !L:?Rel(?E, ?X, ?Y) } *= [rel=?Rel]
}

// Nouns and adjectives.
class noun
declare ?X ?Rel
{ <syn>{ node (color=red, mark=anchor, name="anc") [cat=np, idx=?X, agr=[num=@{sg, pl}, pers=3]] } *= [rel=?Rel, arg1=?X] ; {| <sem>{ ?Rel(?X) } |} }

class adjective
declare ?X ?Rel ?F
{
  <syn>{
    node (color=red) [cat=np, idx=?X, bot=?F] { node (color=red, mark=anchor) [cat=a] node (color=red, mark=foot) [cat=np, top=?F] }
  } ; <sem>{ ?Rel(?X) } *= [rel=?Rel]
}

value noun
value adjective
value verb
`,
  'macros.mac': `
unary[rel=?R]
  semantics: [!L:?R(?X)]
  interface: [rel=?R, arg1=?X]
`,
  'words.lex': `
include macros.mac

*ENTRY: Kim
*CAT: np
*SEM: unary[rel=kim]
*ACC: 1
*FAM: noun
*FILTERS: []
*EX: {}
*EQUATIONS:
anc -> agr.num = sg
*COANCHORS:

*ENTRY: cat
*CAT: np
*SEM: unary[rel=cat]
*FAM: noun

*ENTRY: old
*CAT: a
*SEM: property[rel=old]
*FAM: adjective

% The active, then the passive.
*ENTRY: see
*CAT: v
*SEM: binary[rel=see]
*FAM: verb
*FILTERS: [voice=active]
*EQUATIONS:
Obj -> top.case = acc

*ENTRY: "see"
*CAT: v
*SEM: binary[rel=see]
*FAM: verb
*FILTERS: [voice=passive]
*COANCHORS:
Prep -> by/by
`,
  'words.mph': `
Kim   Kim  [pos = np; agr.num = sg;]
cats  cat  [pos = np | n; agr.num = pl;]
old   old  [pos = a;]
sees  see  [pos = v; agr.num = sg; agr.pers = 3;]
by    by   [pos = by;]
`,
};
