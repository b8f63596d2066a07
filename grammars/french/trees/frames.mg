% The families of verbs. ?X, ?Y and ?Z are the referents of the arguments, in the order of the literal.

% The lexicon may say what it already knows of an argument, which spares the realiser the other forms.
class Frame
export ?C ?E ?E2 ?Rel ?X ?Y ?Z ?x ?y ?z
declare ?C ?E ?E2 ?Rel ?X ?Y ?Z ?x ?y ?z ?XPers ?XNum ?YPers ?YNum
{
  ?C = Clause[?E] *= [rel = ?Rel] ;
  ?X = [idx = ?x, sort = entity, pers = ?XPers, num = ?XNum] *= [xpers = ?XPers, xnum = ?XNum] ;
  ?Y = [idx = ?y, sort = entity, pers = ?YPers, num = ?YNum] *= [ypers = ?YPers, ynum = ?YNum] ;
  ?Z = [idx = ?z, sort = entity]
}

class Impersonal[C]
{ Active[?C, [sort = dummy, pers = 3, num = sg, gen = m]] ; Objectless[?C] }

% A direct object, or the reflexive that stands for it.
class ObjectOrReflexive[C, Y, Gap]
{
  Object[?C, ?Y, ?Gap] ; ?C.Aux = avoir
| ReflexiveObject[?C] ; ?Y = ?C.Subject ; ?Gap = NoGap
}

% il pleut
class weather
import Frame[]
{ <sem>{ ?Rel(?E) } ; Impersonal[?C] ; ?C.Gap = NoGap }

% Jean dort
class intransitive
import Frame[]
{ <sem>{ ?Rel(?E, ?x) } ; Active[?C, ?X] ; Objectless[?C] ; ?C.Gap = NoGap }

% Jean aime Marie
class transitive
import Frame[]
{
  <sem>{ ?Rel(?E, ?x, ?y) } ;
  { Active[?C, ?X] ; ObjectOrReflexive[?C, ?Y, ?C.Gap]
  | Passive[?C, ?Y] ; Agent[?C, ?X, ?C.Gap]
  }
}

% Jean devient un héros
class attributive
import Frame[]
declare ?NP
{
  <sem>{ ?Rel(?E, ?x, ?y) } ; Active[?C, ?X] ; Objectless[?C] ;
  { Phrase[?C, ?NP, ?Y, tonic] ; <syn>{ node ?NP (rank = 2) ; ?C.VP -> ?NP } ; ?C.Gap = NoGap
  | ?C.Gap = [role = object, ref = ?Y]
  }
}

% Jean parle à Marie, Jean lui parle
class indirect
import Frame[]
{
  <sem>{ ?Rel(?E, ?x, ?y) } ; Active[?C, ?X] ;
  { Objectless[?C] ; Dative[?C, ?Y, ?C.Gap]
  | <iface>{ [aux = avoir] } ; ReflexiveDative[?C] ; Unagreeing[?C] ; ?Y = ?X ; ?C.Gap = NoGap
  }
}

% Jean compte sur Marie
class prepositional
import Frame[]
declare ?Prep
{ <sem>{ ?Rel(?E, ?x, ?y) } ; Active[?C, ?X] ; Objectless[?C] ; Oblique[?C, ?Prep, ?Y, ?C.Gap] *= [prep = ?Prep] }

% Jean donne le livre à Marie
class ditransitive
import Frame[]
declare ?First ?Second
{
  <sem>{ ?Rel(?E, ?x, ?y, ?z) } ;
  { Active[?C, ?X] ; ObjectOrReflexive[?C, ?Y, ?First] ; Dative[?C, ?Z, ?Second]
  | Active[?C, ?X] ; Object[?C, ?Y, ?First] ; ReflexiveDative[?C] ; ?Z = ?X ; ?Second = NoGap
  | Passive[?C, ?Y] ; Agent[?C, ?X, ?First] ; Dative[?C, ?Z, ?Second]
  } ;
  OneGap[?C.Gap, ?First, ?Second]
}

% Jean met le livre sur la table
class transitivePrepositional
import Frame[]
declare ?Prep ?First ?Second
{
  <sem>{ ?Rel(?E, ?x, ?y, ?z) } ;
  { Active[?C, ?X] ; ObjectOrReflexive[?C, ?Y, ?First]
  | Passive[?C, ?Y] ; Agent[?C, ?X, ?First]
  } ;
  Oblique[?C, ?Prep, ?Z, ?Second] *= [prep = ?Prep] ;
  OneGap[?C.Gap, ?First, ?Second]
}

% Jean parle à Marie du livre
class indirectPrepositional
import Frame[]
declare ?Prep ?First ?Second
{
  <sem>{ ?Rel(?E, ?x, ?y, ?z) } ; Active[?C, ?X] ; Objectless[?C] ;
  Oblique[?C, ?Prep, ?Y, ?First] *= [prep = ?Prep] ; Dative[?C, ?Z, ?Second] ;
  OneGap[?C.Gap, ?First, ?Second]
}

% Jean dit que Marie dort, Jean veut dormir
class clausal
import Frame[]
{ <sem>{ ?Rel(?E, ?x, ?E2) } ; Active[?C, ?X] ; Objectless[?C] ; SubjectControl[?C, ?E2, ?C.Gap] }

% Jean promet à Marie de partir, Jean demande à Marie de partir
class indirectClausal
import Frame[]
declare ?First ?Second
{
  <sem>{ ?Rel(?E, ?x, ?E2, ?z) } ; Active[?C, ?X] ; Objectless[?C] ; Dative[?C, ?Z, ?First] *= [aux = avoir] ;
  { SubjectControl[?C, ?E2, ?Second] | <iface>{ [control = complement] } ; ComplementClause[?C, ?E2, ?Z, ?X, ?Second] } ;
  OneGap[?C.Gap, ?First, ?Second]
}

% Jean oblige Marie à partir
class transitiveClausal
import Frame[]
declare ?First ?Second
{
  <sem>{ ?Rel(?E, ?x, ?E2, ?y) } ;
  { Active[?C, ?X] ; ObjectOrReflexive[?C, ?Y, ?First] ; ComplementClause[?C, ?E2, ?Y, ?X, ?Second]
  | Passive[?C, ?Y] ; Agent[?C, ?X, ?First] ; SubjectControl[?C, ?E2, ?Second]
  } ;
  OneGap[?C.Gap, ?First, ?Second]
}

% Jean semble dormir, il semble pleuvoir: the subject is that of the infinitive, whatever it is.
class raising
import Frame[]
{ <sem>{ ?Rel(?E, ?E2) } ; Active[?C, ?C.Subject] ; Objectless[?C] ; SubjectControl[?C, ?E2, ?C.Gap] }

% il faut que Jean parte
class impersonalClausal
import Frame[]
{
  <sem>{ ?Rel(?E, ?E2) } ; Impersonal[?C] ;
  ComplementClause[?C, ?E2, [sort = nobody], ?C.Ante, ?C.Gap]
}

value weather
value intransitive
value transitive
value attributive
value indirect
value prepositional
value ditransitive
value transitivePrepositional
value indirectPrepositional
value clausal
value indirectClausal
value transitiveClausal
value raising
value impersonalClausal
