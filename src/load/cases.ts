import { detectFormat, FORMAT_TITLES } from '../formats/detect.ts';
import { errorAt } from '../formats/diagnostics.ts';
import { type BrokenCase, SuiteReader, type TestCase } from '../formats/geni/read-suite.ts';
import { readSourceParts, sourceName } from './files.ts';

/** The cases of a suite of any length, as they are read. The path `-` is standard input. */
export async function* readCases(path: string, maxBytes?: number): AsyncGenerator<TestCase | BrokenCase> {
  const name = sourceName(path);
  const reader = new SuiteReader(name);
  let isFirst = true;
  for await (const text of readSourceParts(path, maxBytes)) {
    // A lexicon would otherwise pass for a suite of odd cases.
    const format = isFirst ? detectFormat(text) : undefined;
    if (format && format !== 'geni-suite' && format !== 'empty') {
      throw errorAt({ name, text }, 0, `this is ${FORMAT_TITLES[format]}, given as the input`);
    }
    isFirst = false;
    yield* reader.push(text);
  }
  yield* reader.end();
}
