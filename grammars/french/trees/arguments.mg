% Complements. Each is a phrase after the verb, a clitic on it, or a gap; its parameter ?Gap says which.
%
% Ranks order the sisters. In the verb phrase: the verb, a predicate, the object, the dative, an oblique, an infinitive.
% Around the verb:
%
%   1            2          3         4      5      6           7
%   me te se     le la les  lui leur  y en   VERB   -le -la     -moi -lui

class Phrase[C, NP, X, Case]
{ <syn>{ node ?NP (subst) [cat = np, ref = ?X, case = ?Case, ante = ?C.Subject, wh = -] } }

% The preposition decides the case, unless it is given.
class PrepositionalPhrase[C, Rank, Prep, X, Case]
declare ?PP ?NP
{
  Phrase[?C, ?NP, ?X, ?Case] ;
  <syn>{
    node ?PP (nadj, rank = ?Rank) [cat = pp] { node (subst) [cat = p, prep = ?Prep, case = ?Case] node ?NP } ;
    ?C.VP -> ?PP
  }
}

% A clitic follows an affirmative imperative, and precedes every other form.
class Clitic[C, Referent, Case, Before, After]
declare ?Clitic
{
  <syn>{
    node ?Clitic (subst) [cat = cl, ref = ?Referent, case = ?Case, ante = ?C.Ante] ; ?C.VN -> ?Clitic ;
    { node ?Clitic (rank = ?Before) [place = before] ; ?C.Form = Proclitic
    | node ?Clitic (rank = ?After) [place = after] ; ?C.Form = order
    }
  }
}

%% The direct object. A participle agrees with it if it comes first.

class CanonicalObject[C, Y]
declare ?NP
{
  Phrase[?C, ?NP, ?Y, acc] ; Unagreeing[?C] ; ?C.DativeCase = dat ;
  <syn>{ node ?NP (rank = 3) [neg = ?C.Denied] ; ?C.VP -> ?NP }
}

% Only le, la and les go with a dative clitic: il le lui présente, but il me présente à elle.
class CliticObject[C, Y]
declare ?Pers
{
  ?C.Concord = ?Y ; ?Y = [pers = ?Pers] ;
  Clitic[?C, ?Y, acc, 2, 6] ;
  { ?Pers = 3 ; ?C.DativeCase = dat | ?Pers = @{1, 2} ; ?C.DativeCase = obl }
}

class ExtractedObject[C, Y, Gap]
{ ?C.Concord = ?Y ; ?Gap = [role = object, ref = ?Y] ; ?C.DativeCase = dat }

class Object[C, Y, Gap]
{ { CanonicalObject[?C, ?Y] | CliticObject[?C, ?Y] } ; ?Gap = NoGap | ExtractedObject[?C, ?Y, ?Gap] }

% elle s'est lavée. After se, too, a dative pronoun is no clitic.
class ReflexiveObject[C]
{ Clitic[?C, ?C.Subject, refl, 1, 6] ; ?C.Aux = être ; ?C.Concord = ?C.Subject ; ?C.DativeCase = obl }

%% The dative.

class CliticDative[C, Z]
{
  ?C.DativeCase = dat ;
  { ?Z = [pers = @{1, 2}] ; Clitic[?C, ?Z, dat, 1, 7] | ?Z = [pers = 3] ; Clitic[?C, ?Z, dat, 3, 7] }
}

class Dative[C, Z, Gap]
{
  { PrepositionalPhrase[?C, 4, "à", ?Z, ?C.DativeCase] | CliticDative[?C, ?Z] } ; ?Gap = NoGap
| ?Gap = [role = dative, prep = "à", ref = ?Z]
}

% elle s'est acheté un livre
class ReflexiveDative[C]
{ Clitic[?C, ?C.Subject, refl, 1, 7] ; ?C.Aux = être ; ?C.DativeCase = dat }

%% Other prepositions.

% il y pense, il en parle
class CliticOblique[C, Prep, Z]
declare ?Clitic
{
  <syn>{
    node ?Clitic (subst, rank = 4) [cat = cl, ref = ?Z, ante = Nobody, place = before] ;
    ?C.VN -> ?Clitic ;
    { ?Prep = "à" ; node ?Clitic [case = obl] | ?Prep = "de" ; node ?Clitic [case = gen] }
  } ;
  ?Z = [pers = 3] ; ?C.Form = Proclitic
}

class Oblique[C, Prep, Z, Gap]
{
  { PrepositionalPhrase[?C, 5, ?Prep, ?Z, @{obl, gen, naked}] | CliticOblique[?C, ?Prep, ?Z] } ; ?Gap = NoGap
| ?Gap = [role = oblique, prep = ?Prep, ref = ?Z]
}

% The agent of a passive is left out if the input says nothing of it.
class Agent[C, X, Gap]
{
  { PrepositionalPhrase[?C, 6, "par", ?X, obl] ; ?Gap = NoGap
  | ?Gap = [role = oblique, prep = "par", ref = ?X]
  } *= [agent = spoken]
| <iface>{ [agent = unknown, event = ?C.Event] } ; ?Gap = NoGap
}

%% Clauses. An infinitive stays in the verb phrase, and a finite clause follows the verb's modifiers.

class ComplementClause[C, E2, Controller, Ante, Gap]
declare ?CP ?Comp
{
  <syn>{
    node ?CP (subst, rank = 7) [cat = cp, idx = ?E2, comp = ?Comp, subj = ?Controller, ante = ?Ante, gap = ?Gap] ;
    { ?Comp = @{inf, de, à} ; ?C.VP -> ?CP | ?Comp = @{que, subj, si} ; ?C.S -> ?CP }
  } *= [comp = ?Comp]
}

class SubjectControl[C, E2, Gap]
{ ComplementClause[?C, ?E2, ?C.Subject, ?C.Ante, ?Gap] *= [control = subject] }

% A clause has one gap at most.
class OneGap[Gap, First, Second]
{
  ?First = NoGap ; ?Gap = ?Second
| ?First = [role = @{object, dative, oblique}] ; ?Gap = ?First ; ?Second = NoGap
}
