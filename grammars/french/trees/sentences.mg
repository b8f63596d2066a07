% Whole utterances. They are built around a clause, and most need no word of the lexicon.

class MainClause[S, Case, Gap]
{ <syn>{ node ?S (subst) [cat = clause, form = present, case = ?Case, gap = ?Gap, ante = Nobody] } }

% A main clause that lacks its subject.
class SubjectGap[S, Referent]
{ MainClause[?S, silent, NoGap] ; <syn>{ node ?S [subj = ?Referent] } }

% The complement that a clause lacks, said in front of it: Marie, à Marie, sur qui.
class Filler[Phrase, NP, Gap]
declare ?Referent ?Prep ?Case
{
  <syn>{ node ?NP (subst) [cat = np, ref = ?Referent, ante = Nobody] } ;
  { ?Gap = [role = object, ref = ?Referent] ; ?Phrase = ?NP ; <syn>{ node ?NP [case = tonic] }
  | ?Gap = [role = @{dative, oblique}, prep = ?Prep, ref = ?Referent] ; ?Case = @{obl, gen, naked} ;
    <syn>{
      node ?Phrase (nadj) [cat = pp] { node (subst) [cat = p, prep = ?Prep, case = ?Case] node ?NP [case = ?Case] }
    }
  }
}

% Jean dort.
class Statement
declare ?S
{ MainClause[?S, nom, NoGap] ; <syn>{ node (nadj) [cat = s] { node ?S node (word) [lex = "."] } } }

% Hier, Jean a dormi. The modifiers import this.
class Fronted
export ?Front ?S ?E
declare ?Front ?S ?E
{
  MainClause[?S, nom, NoGap] ;
  <syn>{ node (nadj) [cat = s] { node ?Front node (word) [lex = ","] node ?S [idx = ?E] node (word) [lex = "."] } }
}

% Dors. Ne dors pas.
class Imperative
declare ?E ?S
{
  <syn>{
    node (nadj) [cat = s] {
      node ?S (subst) [cat = clause, idx = ?E, case = addressed, gap = NoGap, ante = Nobody] node (word) [lex = "."]
    } ;
    { node ?S [form = order, neg = -] | node ?S [form = ban, neg = +] }
  } ;
  <sem>{ imperative(?E) }
}

%% Clefts.

% C'est moi qui dors. Ce sont les filles que Jean aime. C'est à Marie que Jean parle.
class Cleft
declare ?Be ?Focus ?NP ?Link ?S ?Referent ?Gap ?Role
{
  <syn>{
    node (nadj) [cat = s] {
      node (word) [lex = "ce"] node ?Be (word) node ?Focus node ?Link (word) node ?S node (word) [lex = "."]
    } ;
    node ?NP (subst) [cat = np, ref = ?Referent, ante = Nobody, wh = -]
  } ;
  { SubjectGap[?S, ?Referent] ; ?Focus = ?NP ; <syn>{ node ?NP [case = tonic] ; node ?Link [lex = "qui"] } ;
    CleftVerb[?Be, ?Referent]
  | MainClause[?S, nom, ?Gap] ; Filler[?Focus, ?NP, ?Gap] ; <syn>{ node ?Link [lex = "que"] } ; ?Gap = [role = ?Role] ;
    { ?Role = object ; CleftVerb[?Be, ?Referent] | ?Role = @{dative, oblique} ; <syn>{ node ?Be [lex = "est"] } }
  }
}

class CleftVerb[Be, Referent]
{
  { ?Referent = [num = sg] | ?Referent = [num = pl, pers = @{1, 2}] } ; <syn>{ node ?Be [lex = "est"] }
| ?Referent = [num = pl, pers = 3] ; <syn>{ node ?Be [lex = "sont"] }
}

%% Questions. Their body, q, is the same whether or not a question word comes before it.

% est-ce que Jean dort
class EstCeQue
declare ?E ?S ?Gap
{
  MainClause[?S, nom, ?Gap] ;
  <syn>{
    node (nadj) [cat = q, idx = ?E, gap = ?Gap] {
      node (word) [lex = "est"] node (word) [lex = "-ce"] node (word) [lex = "que"] node ?S [idx = ?E]
    }
  } ;
  <sem>{ question(?E) }
}

% dort-il, Jean dort-il. Only the first may follow que, which leans on the verb.
class InvertedQuestion
declare ?E ?S ?Gap ?Case ?Q
{
  MainClause[?S, ?Case, ?Gap] ;
  <syn>{ node ?Q (nadj) [cat = q, idx = ?E, gap = ?Gap] { node ?S [idx = ?E] } } ;
  { ?Case = inverted | ?Case = echoed ; <syn>{ node ?Q [leaning = -] } }
}

class YesNoQuestion
{ <syn>{ node (nadj) [cat = s] { node (subst) [cat = q, gap = NoGap] node (word) [lex = "?"] } } }

% Jean dort ?
class IntonedQuestion
declare ?E ?S
{
  MainClause[?S, nom, NoGap] ;
  <syn>{ node (nadj) [cat = s] { node ?S [idx = ?E] node (word) [lex = "?"] } } ;
  <sem>{ question(?E) }
}

% Qui dort ? Quel chat dort ?
class SubjectQuestion
declare ?E ?S ?Referent
{
  SubjectGap[?S, ?Referent] ;
  <syn>{
    node (nadj) [cat = s] {
      node (subst) [cat = np, ref = ?Referent, case = nom, ante = Nobody, wh = +]
      node ?S [idx = ?E] node (word) [lex = "?"]
    }
  } ;
  <sem>{ question(?E) }
}

% Que mange-t-il ? À qui est-ce que Jean parle ?
class ComplementQuestion
declare ?Phrase ?NP ?Gap ?Leaning
{
  Filler[?Phrase, ?NP, ?Gap] ;
  <syn>{
    node ?NP [wh = +, leaning = ?Leaning] ;
    node (nadj) [cat = s] { node ?Phrase node (subst) [cat = q, gap = ?Gap, leaning = ?Leaning] node (word) [lex = "?"] }
  }
}

% Où dort-il ?
class questionAdverb
declare ?E ?Rel
{
  <syn>{
    node (nadj) [cat = s] {
      node (anchor) [cat = adv] node (subst) [cat = q, idx = ?E, gap = NoGap] node (word) [lex = "?"]
    }
  } ;
  <sem>{ ?Rel(?E) } *= [rel = ?Rel]
}

value Statement
value Imperative
value Cleft
value InvertedQuestion
value EstCeQue
value YesNoQuestion
value IntonedQuestion
value SubjectQuestion
value ComplementQuestion
value questionAdverb
