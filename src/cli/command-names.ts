/** Each is a file in `commands/` that exports `register`. */
export const COMMAND_NAMES: readonly string[] = [
  'realise',
  'parse',
  'paraphrase',
  'test',
  'bench',
  'merge',
  'compile',
  'convert',
  'explain',
  'check',
  'serve',
  'init',
];
