import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder may import from the layers before its own.
const LAYERS = [
  ['tag'],
  ['formats'],
  ['chart', 'forest', 'polarity', 'words'],
  ['realise', 'parse', 'metagrammar'],
  ['reversible', 'explain'],
  ['load'],
  ['harness'],
  ['workbench'],
  ['cli'],
];
// These also run in a browser or a worker, so they touch neither files nor `process`.
const ENGINES = LAYERS.slice(0, 5).flat();

const importDirection = LAYERS.flatMap((layer, level) =>
  layer.map((folder) => {
    const above = LAYERS.slice(level).flatMap((names) => names.filter((name) => name !== folder));
    const patterns = [
      {
        regex: `^(\\.\\./)+(${[...above.map((name) => `${name}/`), 'index\\.ts'].join('|')})`,
        message: `${folder}/ may only import from the layers below it; see docs/architecture.md.`,
      },
      ...(ENGINES.includes(folder) ? [{ regex: '^node:', message: 'Engines must run outside Node too.' }] : []),
    ];
    return {
      files: [`src/${folder}/**/*.ts`],
      ignores: ['**/*.test.ts'],
      rules: {
        'no-restricted-imports': ['error', { patterns }],
        'no-restricted-globals': ENGINES.includes(folder) ? ['error', 'process', 'Buffer'] : 'off',
        'no-console': 'error',
      },
    };
  }),
);

export default typescript.config(
  { ignores: ['dist', 'reports'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts', 'src/testing/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...importDirection,
);
