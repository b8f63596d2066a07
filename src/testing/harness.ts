/** A folder with a small grammar and some suites, in which to run the harness. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, geni } from './cli.ts';
import { TOY } from './grammars.ts';

export const SUITE = `
sleeps semantics:[sleep(e k) kim(k)] [Kim sleep]
dog semantics:[sleep(e x) def(x) dog(x)] [the dog sleep]
owns semantics:[own(e k l) kim(k) lee(l)]
`;

export function project(files: Record<string, string | Uint8Array> = {}) {
  const manifest = JSON.stringify({ version: 1, trees: 'trees', lexicon: 'lexicon', root: '[cat:s]' });
  const folder = folderWith({ ...TOY, 'grammar.json': manifest, suite: SUITE, ...files });
  const env = { GENI_CACHE: join(folder, '.cache'), FORCE_COLOR: '0' };
  return {
    folder,
    env,
    /** The arguments are split at spaces. */
    run: (line: string, input?: string) =>
      geni([...line.split(' '), ...(line.startsWith('merge') ? [] : ['-g', '.'])], { cwd: folder, env, input }),
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    write: (name: string, text: string) => writeFileSync(join(folder, name), text),
  };
}

export function withoutTimes(json: string) {
  return json.replace(/"(ms|select|filter|build|list)":[\d.e-]+/g, '"$1":0');
}

/** A report with sentences that a page or a spreadsheet could take for code. */
export function awkwardReport() {
  const { run, read, folder } = project({
    lexicon: `${TOY.lexicon}"<script>document.title='x'</script>" name(?X) semantics:[tag(?X)]
      "=1+1,|*a*" name(?X) semantics:[sum(?X)]`,
    suite: `${SUITE}tag semantics:[sleep(e x) tag(x)] [<img src=x>]\nsum semantics:[sleep(e x) sum(x)] [=1+1,|*a* sleep]`,
  });
  const { status } = run('test suite -b earley,simple --report out --plot chart_size:paraphrases');
  return { status, read, folder };
}
