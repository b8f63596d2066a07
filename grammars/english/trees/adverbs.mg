% Adverbs: softly(e). A family for each place in the clause.

class AdverbNode[Node, Event]
declare ?Word
{
  <syn>{
    node ?Node [cat = ap, ref = [idx = ?Event], word = ?Word, use = verb, short = -,
                top = [degree = @{plain, modified}, wh = none], bot = [degree = plain, wh = none]] {
      node (anchor) [cat = adv]
    }
  } *= [e = ?Event, word = ?Word]
}

class BeforeVerb
import VerbPhraseModifier[]
declare ?Adverb
{ AdverbNode[?Adverb, ?E]; <syn>{ ?Root -> ?Adverb; ?Adverb >> ?Foot } }

% barks SOFTLY
class FinalAdverb
import AfterVerb[]
{ AdverbNode[?Phrase, ?E] }

% SOFTLY barks
class MannerBeforeVerb
import BeforeVerb[]
{ <syn>{ node ?Foot [head = verb] } }

class MannerAdverb
{ FinalAdverb[] | MannerBeforeVerb[] }

% PROBABLY barks, has PROBABLY barked; and less often: PROBABLY has barked
class MedialAdverb
import BeforeVerb[]
{
    <syn>{ node ?Foot [head = @{verb, none}] }
  | <syn>{ node ?Foot [head = @{be, progressive, perfect}, form = @{base, en}] }
  | BeforeAuxiliary[?Foot]
}

class BeforeAuxiliary[Foot]
{ <syn>{ node ?Foot [head = @{be, progressive, perfect, modal}, form = fin] } }

% EVIDENTLY, she sleeps
class InitialAdverb
{ AdverbWithComma[] | AdverbWithoutComma[] }

class AdverbWithComma
import FrontedWithComma[]
{ AdverbNode[?Phrase, ?E]; <syn>{ node ?Foot [order = plain] } }

class AdverbWithoutComma
import FrontedWithoutComma[]
{ AdverbNode[?Phrase, ?E] }

% she sleeps, EVIDENTLY
class Afterthought
declare ?Comma ?Adverb ?E
{
  <syn>{
    node (nadj) [cat = clause, idx = ?E, main = +] {
      node (foot) [cat = clause, idx = ?E, order = plain] node ?Comma node ?Adverb
    }
  };
  Word[?Comma, ","];
  AdverbNode[?Adverb, ?E]
}

value FinalAdverb value MannerAdverb value MedialAdverb value InitialAdverb value Afterthought
