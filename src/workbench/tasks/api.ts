/** The JSON API. Each answer is the record that the command of the same name prints with `--json`. */
import { explain as explainSemantics } from '../../explain/explain.ts';
import { paraphraseCase } from '../../harness/paraphrase-case.ts';
import { PARSE_SHOWABLE, parseCase } from '../../harness/parse-case.ts';
import { realiseCase, SHOWABLE } from '../../harness/realise-case.ts';
import { toInput } from '../../realise/options.ts';
import {
  checkListed,
  FLAG,
  optionsOf,
  PARSE_OPTIONS,
  POSITIVE,
  REALISE_OPTIONS,
  SEMANTICS,
  someOf,
  task,
  TEXT,
} from './request.ts';

export const realise = task(
  { semantics: SEMANTICS },
  {
    ...REALISE_OPTIONS,
    name: TEXT,
    count: FLAG,
    partial: FLAG,
    unambiguous: FLAG,
    everyDerivation: FLAG,
    lemmas: FLAG,
    sample: POSITIVE,
    seed: TEXT,
    show: someOf(SHOWABLE),
  },
  ({ semantics, name = '', ...request }, bench) => {
    checkListed(request.sample, bench.settings);
    return realiseCase(
      bench.grammar,
      { name, input: toInput(semantics) },
      { ...request, ...optionsOf(request, bench) },
    );
  },
);

export const parse = task(
  { sentence: TEXT },
  { ...PARSE_OPTIONS, count: FLAG, robust: FLAG, show: someOf(PARSE_SHOWABLE) },
  ({ sentence, ...request }, bench) => parseCase(bench.grammar, sentence, { ...request, ...optionsOf(request, bench) }),
);

export const paraphrase = task({ sentence: TEXT }, REALISE_OPTIONS, (request, bench) =>
  paraphraseCase(bench.grammar, request.sentence, optionsOf(request, bench)),
);

export const explain = task({ semantics: SEMANTICS }, { ...REALISE_OPTIONS, sentence: TEXT }, (request, bench) =>
  explainSemantics(bench.grammar, request.semantics, { ...optionsOf(request, bench), sentence: request.sentence }),
);
