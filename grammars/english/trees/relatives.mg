% What follows a noun and tells more of it: relative clauses, and remarks between commas.

class AfterNoun
import NounModifier[@{noun, adjective, phrase, relative}, relative]
export ?Body ?E
declare ?Body ?E
{ <syn>{ node ?Root { node ?Foot ,,,+ node ?Body } } *= [x = ?X, e = ?E] }

class RelativeParts
import AfterNoun[]
{ Silence[?Root, ?Foot]; Ranked[] }

% The ranking prefers the input's first event as the main clause.
class Ranked
{ <iface>{ [first = -] } | FirstEventAsRelative[] }

class FirstEventAsRelative
{ <iface>{ [first = +] } }

class WhRelativeSite[Node, Event, Antecedent]
{
  <syn>{
    node ?Node (subst)
      [cat = front, idx = ?Event, wh = relative, antecedent = ?Antecedent, form = fin, order = @{plain, subjectless}]
  }
}

class ThatRelativeSites[Parent, Body, Event, Antecedent]
declare ?That
{
  Word[?That, "that"];
  ClauseSite[?Body, ?Event, fin, @{plain, subjectless}, [cat = np, ref = ?Antecedent]];
  <syn>{ ?Parent -> ?That; ?That >> ?Body }
}

% the girl WHO SLEEPS, ON WHOM HE DEPENDS, WHOSE DOG SLEEPS
class WhRelative
import RelativeParts[]
{ WhRelativeSite[?Body, ?E, ?Ref] }

% the girl THAT SLEEPS
class ThatRelative
import RelativeParts[]
{ ThatRelativeSites[?Root, ?Body, ?E, ?Ref] }

% the girl HE LIKES
class BareRelative
import RelativeParts[]
{ ClauseSite[?Body, ?E, fin, plain, [cat = np, ref = ?Ref]]; NearestRelative[?Foot] }

class NearestRelative[Foot]
{ <syn>{ node ?Foot [layer = @{noun, adjective, phrase}] } }

% the girl LIKED BY HIM, the girl SLEEPING in the garden
class ReducedRelative
import RelativeParts[]
{
  <syn>{ node ?Body [head = @{verb, be}] };
  NearestRelative[?Foot];
  {
      VerbPhraseSite[?Body, ?E, passive, ?Ref, noGap]
    | { VerbPhraseSite[?Body, ?E, ing, ?Ref, noGap]; <sem>{ progressive(?E) } }
  }
}

% the dog TO CHASE, the dog TO CHASE THE CAT
class InfinitiveRelative
import RelativeParts[]
{
    ComplementSite[?Body, ?E, inf, [cat = np, case = acc, ref = ?Ref]]
  | { VerbPhraseSite[?Body, ?E, inf, ?Ref, noGap]; <syn>{ node ?Body [head = marker] }; <sem>{ infinitive(?E) } }
}

class Relative
{ WhRelative[] | ThatRelative[] | BareRelative[] | ReducedRelative[] | InfinitiveRelative[] }

% the idea THAT SHE SLEEPS, a way TO SLEEP
class NounComplement
import AfterNoun[]
{ ComplementSite[?Body, ?E, @{that, inf}, noGap]; <sem>{ content(?X, ?E) } }

% ---- Remarks. The orthography drops a closing comma or dash before a stop. --------------------

class Remark[Opening, Closing]
import NounPhraseModifier[]
export ?Body
declare ?Body ?Open ?Close
{
  <syn>{ node ?Root (nadj) { node ?Foot [case = plainCase] node ?Open ,,,+ node ?Body node ?Close } };
  Word[?Open, ?Opening];
  Word[?Close, ?Closing]
}

% Dora, WHO SLEEPS, - a name takes no other kind of relative, so this one needs no literal
class RelativeOnName
import Remark[",", ","]
declare ?E
{
  Silence[?Root, ?Foot];
  Ranked[];
  WhRelativeSite[?Body, ?E, ?Ref];
  <syn>{ node ?Foot [kind = @{proper, pronoun, and, or}] } *= [x = ?X, e = ?E]
}

% the girl, WHO SLEEPS,
class NonRestrictive
import Remark[",", ","]
declare ?E
{
  <sem>{ aside(?E) };
  {
      { WhRelativeSite[?Body, ?E, ?Ref]; <syn>{ node ?Foot [kind = @{common, indefinite}] } }
    | ThatRemark[?Root, ?Body, ?E, ?Ref]
  }
}

class ThatRemark[Parent, Body, Event, Antecedent]
{ ThatRelativeSites[?Parent, ?Body, ?Event, ?Antecedent]; <sem>{ informal(?Event) } }

% Dora, THE DOCTOR,
class Apposition
import Remark[",", ","]
declare ?Y
{
  PlainNounPhrase[?Body, ?Y];
  <syn>{ node ?Body [kind = @{proper, common}]; node ?Foot [kind = @{proper, common}] };
  <sem>{ namely(?X, ?Y) }
}

class Bracketed[Opening, Closing]
import Remark[?Opening, ?Closing]
declare ?Y
{ PlainNounPhrase[?Body, ?Y]; <sem>{ parenthesis(?X, ?Y) } }

% Dora (THE DOCTOR)
class Parenthesis
{ Bracketed["(", ")"] | Bracketed["–", "–"] }

value Relative value RelativeOnName value NounComplement value NonRestrictive value Apposition value Parenthesis
