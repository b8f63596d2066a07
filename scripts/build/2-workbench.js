// Bundles the workbench's page into dist/page/, with the licences of the libraries that end up in it.
import { build } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = 'src/workbench/page';

const { metafile } = await build({
  entryPoints: [
    { in: `${SOURCE}/main.ts`, out: 'page' },
    { in: `${SOURCE}/styles/page.css`, out: 'page' },
    { in: `${SOURCE}/index.html`, out: 'index' },
    { in: `${SOURCE}/icon.svg`, out: 'icon' },
  ],
  outdir: 'dist/page',
  loader: { '.html': 'copy', '.svg': 'copy' },
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  legalComments: 'none',
  banner: { js: '/* The licences of the libraries in this file are in licences.txt. */' },
  metafile: true,
  logLevel: 'warning',
});

// dagre comes with graphlib built in, so a package's own dependencies count as bundled too.
const folders = new Set(
  Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
);
for (const folder of folders) {
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) folders.add(`node_modules/${name}`);
}
writeFileSync(
  'dist/page/licences.txt',
  [...folders]
    .sort()
    .map(noticeOf)
    .join(`\n${'-'.repeat(80)}\n\n`),
);

function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

function noticeOf(folder) {
  const { name, version } = manifestOf(folder);
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled in the page, and has no licence file`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}
