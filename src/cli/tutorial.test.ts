/** Follows docs/tutorial.md as a reader would: saves its files, makes its edits, and runs its commands. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inPackage } from '../load/package-root.ts';
import { folderWith, geni } from '../testing/cli.ts';

/** The output is compared if the page shows any. */
function runSession(session: string, cwd: string) {
  for (const step of session.split(/^\$ geni /m).slice(1)) {
    const [command, ...shown] = step.trimEnd().split('\n');
    const { status, lines, stderr } = geni(command.split(' '), { cwd, env: { GENI_CACHE: join(cwd, 'cache') } });
    expect(status, `${command}\n${stderr}`).toBe(0);
    expect(stderr).not.toContain('warning');
    if (shown.length > 0) expect(lines).toEqual(shown);
  }
}

test('the tutorial works as written', { timeout: 60_000 }, () => {
  const cwd = folderWith();
  const page = readFileSync(inPackage('docs/tutorial.md'), 'utf8');
  const blocks = [...page.matchAll(/(.*)\n\n```(\w*)\n([^]*?)^(?=```$)/gm)];
  expect(blocks).toHaveLength(page.match(/^```/gm)!.length / 2);
  for (const [, lead, language, block] of blocks) {
    const saved = /Save this as `(.+)`:$/.exec(lead);
    if (language === 'console') runSession(block, cwd);
    else if (saved) writeFileSync(join(cwd, saved[1]), block);
    else {
      const [, file, name] = /In `(.+)`, replace the class `(.+)` with this:$/.exec(lead)!;
      const text = readFileSync(join(cwd, file), 'utf8');
      writeFileSync(join(cwd, file), text.replace(new RegExp(`^class ${name}\n[^]*?^}\n`, 'm'), block));
    }
  }
});
