% Clauses, the gaps in them, and the phrases at their front that fill those gaps.

class ClauseRoot[Form, Order]
export ?S ?E ?Gap
declare ?S ?E ?Gap
{ <syn>{ node ?S [cat = clause, idx = ?E, form = ?Form, order = ?Order, gap = ?Gap] } }

% she sleeps
class Clause
import ClauseRoot[fin, plain]
declare ?NP ?VP ?Subject ?Tag ?Negative ?Main
{
  <syn>{
    node ?S [subj = ?Subject, tag = ?Tag, negative = ?Negative, main = ?Main] {
      node ?NP [main = ?Main, within = ?E] node ?VP [tag = ?Tag, negative = ?Negative]
    }
  };
  NounPhraseSite[?NP, ?Subject, nom, nobody, noGap];
  VerbPhraseSite[?VP, ?E, fin, ?Subject, ?Gap]
}

% who SLEEPS
class SubjectGap
import ClauseRoot[fin, subjectless]
declare ?VP ?Subject
{
  ?Subject = [sort = entity];
  ?Gap = [cat = np, case = nom, ref = ?Subject];
  VerbPhraseSite[?VP, ?E, fin, ?Subject, noGap];
  <syn>{ ?S -> ?VP }
}

% what TO SAY, hard FOR HER TO SAY
class Infinitive
declare ?S ?For ?NP ?VP ?E ?Order ?Subject ?Gap
{
  <syn>{ node ?S [cat = clause, idx = ?E, form = inf, order = ?Order, gap = ?Gap] { node ?VP [head = marker] } };
  VerbPhraseSite[?VP, ?E, inf, ?Subject, ?Gap];
  <sem>{ infinitive(?E) };
  {
      { ?Order = subjectless; ?Subject = [sort = entity] }
    | {
        ?Order = plain;
        <syn>{ node ?S { node ?For node ?NP [within = ?E] }; ?NP >> ?VP };
        Word[?For, "for"];
        NounPhraseSite[?NP, ?Subject, acc, nobody, noGap]
      }
  }
}

% ---- Gaps -------------------------------------------------------------------------------------

% The trace of a phrase that stands at the front. It says nothing, and reports itself as the gap.
class Trace
declare ?Node ?Ref ?Case
{
  <syn>{ node ?Node (nadj) [ref = ?Ref, wh = none] };
  <syn>{
      node ?Node [cat = np, case = @{acc, obl}, kind = none, gap = [cat = np, case = acc, ref = ?Ref]]
    | node ?Node [cat = pp, case = ?Case, kind = common, gap = [cat = pp, case = ?Case, ref = ?Ref]]
    | node ?Node [cat = ap, gap = [cat = ap, case = mod, ref = ?Ref]]
  }
}

% A phrase and the clause that it was taken from. Questions, relatives and topics are all made of this.
class FrontRoot
export ?Phrase ?S ?E ?Gap
declare ?Phrase ?S ?E ?Gap ?Wh ?Antecedent ?Form ?Order
{
  <syn>{
    node (nadj) [cat = front, idx = ?E, wh = ?Wh, antecedent = ?Antecedent, form = ?Form, order = ?Order] {
      node ?Phrase (subst) [wh = ?Wh, antecedent = ?Antecedent, binder = nobody, gap = noGap] node ?S
    }
  };
  { ?Wh = question | { ?Wh = relative; ?Form = fin; ?Order = @{plain, subjectless} } };
  ClauseSite[?S, ?E, ?Form, ?Order, ?Gap]
}

class Filler[Node, Gap, Cat]
declare ?Case ?Ref
{
  ?Gap = [cat = ?Cat, case = ?Case, ref = ?Ref];
  <syn>{ node ?Node [cat = ?Cat, case = ?Case, ref = ?Ref] };
  { { ?Cat = np; ?Case = @{nom, acc} } | ?Cat = @{pp, ap} }
}

% WHO she likes, ON WHOM she depends, HOW OLD she is
class FrontedArgument
import FrontRoot[]
{ Filler[?Phrase, ?Gap, np] | PiedPiping[?Phrase, ?Gap] | Filler[?Phrase, ?Gap, ap] }

class PiedPiping[Node, Gap]
{ Filler[?Node, ?Gap, pp] }

% WHERE she sleeps, IN WHICH she sleeps
class FrontedAdjunct
import FrontRoot[]
{ ?Gap = noGap; <syn>{ node ?Phrase [cat = pp, case = mod, ref = [idx = ?E]] } }

% ---- Clauses as arguments ---------------------------------------------------------------------

class ComplementRoot[Mode]
export ?CP ?S ?E ?Gap
declare ?CP ?S ?E ?Gap
{ <syn>{ node ?CP (nadj) [cat = cp, idx = ?E, mode = ?Mode, gap = ?Gap] { node ?S } } }

class Introduced[Mode, Spelling]
import ComplementRoot[?Mode]
declare ?Word
{ Word[?Word, ?Spelling]; <syn>{ ?CP -> ?Word; ?Word >> ?S } }

% says THAT she sleeps
class ThatClause
import Introduced[that, "that"]
{ ClauseSite[?S, ?E, fin, plain, ?Gap] }

% requests THAT she sleep
class SubjunctiveClause
import Introduced[subjunctive, "that"]
declare ?NP ?VP ?Subject
{
  <syn>{ node ?S (nadj) [cat = clause] { node ?NP [main = -, within = ?E] node ?VP } };
  NounPhraseSite[?NP, ?Subject, nom, nobody, noGap];
  VerbPhraseSite[?VP, ?E, base, ?Subject, ?Gap]
}

% says she sleeps. Only a clause without "that" can lose its subject.
class BareClause
import ComplementRoot[bare]
{ ClauseSite[?S, ?E, fin, @{plain, subjectless}, ?Gap] }

class InfinitiveClause
import ComplementRoot[inf]
{ <syn>{ node ?S (subst) [cat = clause, idx = ?E, form = inf, gap = ?Gap, main = -] } }

% wonders WHETHER she sleeps, WHETHER to sleep
class WhetherClause
import Introduced[question, "whether"]
{
  ?Gap = noGap;
  { ClauseSite[?S, ?E, fin, plain, noGap] | ClauseSite[?S, ?E, inf, subjectless, noGap] };
  <sem>{ question(?E) }
}

% wonders IF she sleeps
class IfClause
import Introduced[if, "if"]
{ ?Gap = noGap; ClauseSite[?S, ?E, fin, plain, noGap]; <sem>{ question(?E) } }

% wonders WHO SLEEPS, WHAT TO SAY
class WhClause
import ComplementRoot[question]
{
  ?Gap = noGap;
  <syn>{
    node ?S (subst) [cat = front, idx = ?E, wh = question];
    { node ?S [form = fin, order = @{plain, subjectless}] | node ?S [form = inf, order = subjectless] }
  };
  <sem>{ question(?E) }
}

% THAT SHE SLEEPS is obvious, SLEEPING is easy. Only the second can be the subject of just any clause.
class SubjectClause
declare ?NP ?Body ?E ?Sort ?Main
{
  NounPhraseRoot[?NP, [idx = ?E, agr = sg3, sort = ?Sort], nom, common, none];
  <syn>{ node ?NP (nadj) [main = ?Main] { node ?Body } } *= [e = ?E];
  Silence[?NP, ?Body];
  {
      { ?Sort = clause; ?Main = +; ComplementSite[?Body, ?E, @{that, question, inf}, noGap] }
    | { ?Sort = demand; ?Main = +; ComplementSite[?Body, ?E, subjunctive, noGap] }
    | { ?Sort = clause; VerbPhraseSite[?Body, ?E, ing, [sort = entity], noGap]; <sem>{ gerund(?E) } }
  }
}

value Clause value SubjectGap value Infinitive value Trace value FrontedArgument value FrontedAdjunct
value ThatClause value SubjunctiveClause value BareClause value InfinitiveClause
value WhetherClause value IfClause value WhClause value SubjectClause
