// Bundle this file, then serve its folder:
//
//   npx esbuild main.js --bundle --format=esm --outfile=bundle.js --servedir=.
import { GeniError, LimitError, parse, readGrammar, realise } from 'geni/browser';

// The files of a grammar's folder. A larger one would fetch them.
const grammar = await readGrammar({
  'grammar.json': JSON.stringify({ version: 1, trees: 'trees', lexicon: 'lexicon', root: '[cat:s]' }),
  trees: `
    name(?X) initial
    np anchor [cat:np idx:?X]![]

    transitive(?E ?X ?Y) initial
    s [cat:s]![] {
      subject type:subst [cat:np idx:?X]![]
      verb anchor [cat:v]![]
      object type:subst [cat:np idx:?Y]![]
    }`,
  lexicon: `
    Tom name(?X) semantics:[tom(?X)]
    Jerry name(?X) semantics:[jerry(?X)]
    chases|pursues transitive(?E ?X ?Y) semantics:[chase(?E ?X ?Y)]`,
});

// The engine is synchronous, so a time limit keeps the page alive. For long work, use a Web Worker.
const limits = { timeout: 2, maxResults: 20 };

function connect(input, output, work) {
  const update = () => {
    try {
      const outcome = work(grammar, input.value, limits);
      const results = [...outcome];
      output.textContent = (results.length > 0 ? results : outcome.whyNone()).join('\n');
    } catch (error) {
      if (!(error instanceof GeniError || error instanceof LimitError)) throw error;
      output.textContent = error.message;
    }
  };
  input.addEventListener('input', update);
  update();
}

connect(document.querySelector('#meaning'), document.querySelector('#sentences'), realise);
connect(document.querySelector('#sentence'), document.querySelector('#readings'), parse);
