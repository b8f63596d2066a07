% Nodes that many trees have. Each class describes the node that it is given.

class Word[Node, Spelling]
{ <syn>{ node ?Node (flex) [lex = ?Spelling] } }

% A construction with no word of its own is anchored by silence. The vocabulary offers such an
% entry only where an input calls for it, which saves the realiser most of its work.
class Silence[Parent, First]
declare ?Anchor
{ <syn>{ ?Parent -> ?Anchor; node ?Anchor (anchor) [cat = silent]; ?Anchor >> ?First } }

% The root of a noun phrase. Nothing is extracted from one.
class NounPhraseRoot[Node, Ref, Case, Kind, Wh]
{ <syn>{ node ?Node [cat = np, ref = ?Ref, case = ?Case, kind = ?Kind, wh = ?Wh, gap = noGap] } }

% A site for a noun phrase, or for the trace of one.
class NounPhraseSite[Node, Ref, Case, Binder, Gap]
{ <syn>{ node ?Node (subst) [cat = np, ref = ?Ref, case = ?Case, wh = none, binder = ?Binder, gap = ?Gap] } }

% A site for a noun phrase that is said in full, right there.
class PlainNounPhrase[Node, Index]
{ NounPhraseSite[?Node, [idx = ?Index, sort = entity], acc, nobody, noGap] }

class VerbPhraseSite[Node, Event, Form, Subject, Gap]
{ <syn>{ node ?Node (subst) [cat = vp, idx = ?Event, form = ?Form, subj = ?Subject, gap = ?Gap] } }

% A site for a clause within a sentence.
class ClauseSite[Node, Event, Form, Order, Gap]
{ <syn>{ node ?Node (subst) [cat = clause, idx = ?Event, form = ?Form, order = ?Order, gap = ?Gap, main = -] } }

% The same with what introduces it: "that", "whether", "which dog".
class ComplementSite[Node, Event, Mode, Gap]
{ <syn>{ node ?Node (subst) [cat = cp, idx = ?Event, mode = ?Mode, gap = ?Gap] } }

% A site for what is said of something: "old", "in the garden".
class PropertySite[Node, Cat, Index, Gap]
{ <syn>{ node ?Node (subst) [cat = ?Cat, ref = [idx = ?Index], case = mod, wh = none, gap = ?Gap] } }

% An auxiliary tree around a noun. It takes a noun of an Inner layer, and makes one of the Outer.
class NounModifier[Inner, Outer]
export ?Root ?Foot ?Ref ?X
declare ?Root ?Foot ?Ref ?X ?Num
{
  ?Ref = [idx = ?X];
  <syn>{
    node ?Root [cat = n, ref = ?Ref, bot = [num = ?Num, layer = ?Outer]] {
      node ?Foot (foot) [cat = n, ref = ?Ref, num = ?Num, layer = ?Inner]
    }
  }
}

% An auxiliary tree around a verb phrase, which it leaves as it is.
class VerbPhraseModifier
export ?Root ?Foot ?E ?Form ?Subject
declare ?Root ?Foot ?E ?Form ?Head ?Subject
{
  <syn>{
    node ?Root [cat = vp, idx = ?E, form = ?Form, head = ?Head, subj = ?Subject] {
      node ?Foot (foot) [cat = vp, idx = ?E, form = ?Form, head = ?Head, subj = ?Subject]
    }
  }
}

% An auxiliary tree that opens a main clause. One is enough, so nothing adjoins to it.
class Fronted
export ?Root ?Foot ?E
declare ?Root ?Foot ?E
{ <syn>{ node ?Root (nadj) [cat = clause, idx = ?E, main = +] { node ?Foot (foot) [cat = clause, idx = ?E] } } }

% These follow the verb and its complements, never an auxiliary's verb phrase as a whole.
class AfterVerb
import VerbPhraseModifier[]
export ?Phrase
declare ?Phrase
{ <syn>{ node ?Root { node ?Foot [head = @{verb, none}] node ?Phrase } } }

class FrontedWithComma
import Fronted[]
export ?Phrase
declare ?Phrase ?Comma
{ <syn>{ node ?Root { node ?Phrase node ?Comma node ?Foot } }; Word[?Comma, ","] }

class FrontedWithoutComma
import Fronted[]
export ?Phrase
declare ?Phrase
{ <syn>{ node ?Root { node ?Phrase node ?Foot [order = plain] } } }

% An auxiliary tree around a whole noun phrase.
class NounPhraseModifier
export ?Root ?Foot ?Ref ?X
declare ?Root ?Foot ?Ref ?X ?Kind ?Case
{
  ?Ref = [idx = ?X, sort = entity];
  <syn>{
    node ?Root [cat = np, ref = ?Ref, kind = ?Kind, case = ?Case] {
      node ?Foot (foot) [cat = np, ref = ?Ref, kind = ?Kind, case = ?Case, wh = none, gap = noGap]
    }
  }
}
