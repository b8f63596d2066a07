/** TuLiPA's lemma and morph XML. `convert/to-tulipa.ts` first puts GenI's entries and forms into TuLiPA's terms. */
import { Compiler } from '../../tag/compiler.ts';
import type { LexicalEntry, WordForm } from '../../tag/lexicon.ts';
import { addTo } from '../../tag/multimap.ts';
import { Unflattener, type XmgPair } from '../xmg/unflatten.ts';
import { ValueWriter } from '../xmg/write-values.ts';
import { element, type Markup, showXml, type XmlOutput } from '../xml/write.ts';

export function writeLemmaXml(entries: readonly LexicalEntry[]): string {
  const compiler = new Compiler();
  const lemmas = entries.flatMap((entry) => {
    const anchor = anchorElement(entry, compiler);
    return entry.lemmas.map((name) => element('lemma', { name, cat: entry.category }, [anchor]));
  });
  return showXml(element('mcgrammar', {}, [element('lemmas', {}, lemmas)]));
}

export function writeMorphXml(forms: readonly WordForm[]): string {
  const compiler = new Compiler();
  const morphs = forms.map(({ form, lemma, category, features }) => {
    const pattern = compiler.pattern(features);
    const values = new Unflattener(compiler.symbols, pattern.cells);
    const structure = { markup: new ValueWriter().value(values.structure(values.pairs(pattern.features))) };
    return element('morph', { lex: form }, [element('lemmaref', { cat: category, name: lemma }, [structure])]);
  });
  return showXml(element('mcgrammar', {}, [element('morphs', {}, morphs)]));
}

function anchorElement(entry: LexicalEntry, compiler: Compiler): XmlOutput {
  const compiled = compiler.entry(entry);
  const values = new Unflattener(compiler.symbols, compiled.cells);
  const structure = (pairs: readonly XmgPair[]): Markup => ({
    markup: new ValueWriter().value(values.structure(pairs)),
  });
  const exposed = values.pairs(compiled.interface);
  const args = exposed.filter(([attribute]) => !entry.filters.has(attribute));
  const filter = element('filter', {}, [structure(exposed.filter(([attribute]) => entry.filters.has(attribute)))]);

  const parts = new Map<string, XmlOutput[]>();
  for (const { source, value } of compiled.equations) {
    const given = values.value(value);
    const part =
      source.target === 'lex'
        ? element('coanchor', { node_id: source.node }, [element('lex', {}, typeof given === 'string' ? given : '')])
        : element('equation', { type: source.target === 'top' ? 'top' : 'bot', node_id: source.node }, [
            structure([[source.attribute, given]]),
          ]);
    addTo(parts, part.name, part);
  }
  const call = element('semclass', { name: entry.family }, [
    element('args', {}, [{ markup: new ValueWriter().features(values.structure(args)) }]),
  ]);
  const meaning = [
    ...(args.length > 0 ? [call] : []),
    ...compiled.literals.map((literal) => ({ markup: new ValueWriter().formula(values.formula(literal)) })),
  ];
  return element('anchor', { tree_id: `family[@name=${entry.family}]` }, [
    filter,
    ...(parts.get('equation') ?? []),
    ...(parts.get('coanchor') ?? []),
    ...(meaning.length > 0 ? [element('sem', {}, meaning)] : []),
  ]);
}
