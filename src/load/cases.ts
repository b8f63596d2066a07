import { detectFormat, FORMAT_TITLES } from '../formats/detect.ts';
import { errorAt } from '../formats/diagnostics.ts';
import { type BrokenCase, SuiteReader, type TestCase } from '../formats/geni/read-suite.ts';
import { readSourceParts, sourceName } from './files.ts';

/** The cases of a suite of any length, as they are read. The path `-` is standard input. */
export async function* readCases(path: string, maxBytes?: number): AsyncGenerator<TestCase | BrokenCase> {
  const name = sourceName(path);
  const reader = new SuiteReader(name);
  let start: string | undefined;
  let isFirst = true;
  const checked = (cases: (TestCase | BrokenCase)[]): (TestCase | BrokenCase)[] => {
    const format = isFirst && cases.slice(0, 2).some((each) => 'error' in each) ? detectFormat(start ?? '') : undefined;
    isFirst &&= cases.length === 0;
    if (!format || format === 'geni-suite' || format === 'empty') return cases;
    throw errorAt({ name, text: start! }, 0, `this is ${FORMAT_TITLES[format]}, given as the input`);
  };
  for await (const part of readSourceParts(path, maxBytes)) {
    start ||= part;
    yield* checked(reader.push(part));
  }
  yield* checked(reader.end());
}
