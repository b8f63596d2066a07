% Clauses within clauses.

% An indicative clause, in which a pronoun may repeat ?Antecedent: as its subject, or else as anything.
class Subordinate[S, Antecedent, Further]
{
  <syn>{ node ?S (subst) [cat = clause, form = present] } ;
  { <syn>{ node ?S [case = nom, ante = ?Antecedent] }
  | ?Antecedent = [sort = entity] ; <syn>{ node ?S [case = bound, subj = ?Antecedent, ante = ?Further] }
  }
}

%% Complement clauses. A gap passes through them, so extraction has no bound.

class Complement
export ?CP ?S ?E ?Controller ?Ante ?Gap
declare ?CP ?S ?E ?Controller ?Ante ?Gap
{
  <syn>{
    node ?CP (nadj) [cat = cp, idx = ?E, subj = ?Controller, ante = ?Ante, gap = ?Gap] ;
    node ?S (subst) [cat = clause, idx = ?E, gap = ?Gap] ;
    ?CP -R> ?S
  }
}

class Introduced[CP, Comp, Word]
{ <syn>{ node ?CP [comp = ?Comp] { node (word) [lex = ?Word] } } }

class Infinitive
import Complement[]
{
  <syn>{ node ?S [form = infinitive, case = silent, subj = ?Controller, ante = ?Ante] } ;
  { <syn>{ node ?CP [comp = inf] } | Introduced[?CP, de, "de"] | Introduced[?CP, à, "à"] }
}

class IndicativeComplement
import Complement[]
{
  Subordinate[?S, ?Controller, ?Ante] ;
  { Introduced[?CP, que, "que"] | Introduced[?CP, si, "si"] ; ?Gap = NoGap ; <sem>{ question(?E) } }
}

% Its subject is never the controller: that takes an infinitive.
class SubjunctiveComplement
import Complement[]
{ Introduced[?CP, subj, "que"] ; <syn>{ node ?S [form = subjunctive, case = nom, ante = ?Controller] } }

%% Relatives. A second one is joined to the first by et.

class Relative
export ?Pronoun ?S ?Head ?Ante
declare ?Pronoun ?S ?Head ?Ante ?NP ?Foot ?And
{
  <syn>{
    node ?NP [cat = np, ref = ?Head, ante = ?Ante, bot = [relative = +]] {
      node ?Foot (foot) [cat = np, ref = ?Head, ante = ?Ante] ,,,+ node ?Pronoun node ?S
    } ;
    { node ?Foot [relative = -]
    | node ?Foot [relative = +] ; node ?And (word) [lex = "et"] ; ?NP -> ?And ; ?Foot >> ?And ; ?And >> ?Pronoun
    }
  }
}

% la fille qui dort
class SubjectRelative
import Relative[]
{
  <syn>{
    node ?Pronoun (word) [lex = "qui"] ;
    node ?S (subst) [cat = clause, form = present, case = silent, subj = ?Head, ante = ?Ante, gap = NoGap]
  }
}

% la fille que Jean aime, dont il rêve, à qui il parle, sur laquelle il compte
class ComplementRelative
import Relative[]
declare ?Role ?Prep ?P
{
  Subordinate[?S, ?Ante, Nobody] ; <syn>{ node ?S [gap = [role = ?Role, prep = ?Prep, ref = ?Head]] } ;
  { ?Role = object ; <syn>{ node ?Pronoun (word) [lex = "que"] }
  | ?Role = oblique ; ?Prep = "de" ; <syn>{ node ?Pronoun (word) [lex = "dont"] }
  | ?Role = dative ; <syn>{ node ?Pronoun (nadj) [cat = pp] { node (word) [lex = "à"] node (word) [lex = "qui"] } }
  | { ?Role = oblique | ?Role = dative ; LessUsual[] } ;
    Lequel[?Pronoun, ?P, ?Head] ; <syn>{ node ?P (subst) [prep = ?Prep, case = obl] }
  }
}

class Lequel[PP, P, Head]
{ <syn>{ node ?PP (nadj) [cat = pp] { node ?P [cat = p] node (subst) [cat = rel, ref = ?Head] } } }

%% Conjunctions.

% Jean dort parce qu'il est fatigué
class TrailingClause[E, E2, Form]
export ?Foot
declare ?Foot ?S ?Subject
{
  Adjunct[?S, ?E2, ?Form, ?Subject] ;
  <syn>{
    node [cat = clause, idx = ?E, subj = ?Subject] {
      node ?Foot (foot) [cat = clause, idx = ?E, subj = ?Subject] node (anchor) [cat = conj] node ?S
    }
  }
}

class Adjunct[S, E2, Form, Subject]
{
  <syn>{
    node ?S (subst) [cat = clause, idx = ?E2, form = ?Form, gap = NoGap] ;
    { node ?S [case = nom, ante = ?Subject] ; ?Form = @{present, subjunctive}
    | node ?S [case = bound, subj = ?Subject, ante = Nobody] ; ?Form = @{present, subjunctive} ; ?Subject = [sort = entity]
    | node ?S [case = silent, subj = ?Subject, ante = Nobody] ; ?Form = infinitive
    }
  }
}

% The lexicon says which form follows: parce que dort, bien que dorme, pour dormir.
class subordinator
declare ?E ?E2 ?Form ?Rel
{
  <sem>{ ?Rel(?E, ?E2) } *= [rel = ?Rel, form = ?Form] ;
  { TrailingClause[?E, ?E2, ?Form] | LeadingClause[?E, ?E2, ?Form] }
}

% Quand Marie chante, Jean dort.
class LeadingClause[Event, E2, Form]
import Fronted[]
declare ?Adjunct ?Subject
{
  ?E = ?Event ; Adjunct[?Adjunct, ?E2, ?Form, ?Subject] ;
  <syn>{ node ?Front (nadj) [cat = cp] { node (anchor) [cat = conj] node ?Adjunct } ; node ?S [subj = ?Subject] }
}

% Jean dort et Marie chante. Nothing is extracted from one half alone.
class coordinator
declare ?E ?E2 ?Rel ?T
{
  <sem>{ ?Rel(?E, ?E2) } *= [rel = ?Rel] ;
  ?T = TrailingClause[?E, ?E2, present] ;
  <syn>{ node ?T.Foot [form = present, case = @{nom, bound}, gap = NoGap] }
}

value Infinitive
value IndicativeComplement
value SubjunctiveComplement
value SubjectRelative
value ComplementRelative
value subordinator
value coordinator
