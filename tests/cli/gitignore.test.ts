import { execFileSync } from 'node:child_process';
import { readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ignoredPaths, ignoreInGit } from '../../dist/cli/src/scaffolding/gitignore.js';
import { directoryForTest, readFiles, writeFiles } from '../support/files.js';

// The tests of `viewi new` show that it does this. It packs Viewi too, which is slow.
const ignore = (root: string) => ignoreInGit(root, ignoredPaths(root, 'dist')).join('\n');

test.each([
  ['/vendor/', 'storage/mine.ts'],
  ['*.tgz', 'mine.ts'],
])('after ignoring %s, git takes %s and the tarball, and no secret', async (pattern, mine) => {
  const cwd = await directoryForTest({ '.gitignore': `${pattern}\n`, [mine]: '' });
  ignore(cwd);
  const tarball = 'vendor/viewi-0.1.0.tgz';
  const later = ['.env', 'storage/records/a', 'storage/errors/b', 'dist/app.js', 'vendor/c.tgz'];
  await writeFiles(cwd, Object.fromEntries([...later, tarball].map((path) => [path, ''])));

  execFileSync('git', ['init', '--quiet'], { cwd, stdio: 'pipe' });
  const listing = ['ls-files', '--others', '--exclude-per-directory=.gitignore'];
  const taken = execFileSync('git', listing, { cwd, encoding: 'utf8' });
  expect(taken.trim().split('\n')).toEqual(['.gitignore', mine, tarball]);
  expect(ignore(cwd)).toBe('');
});

test.each([
  ['UTF-8 with a mark', (text: string) => Buffer.from(`\uFEFF${text}`)],
  ['Latin-1', (text: string) => Buffer.from(text, 'latin1')],
  ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('a file in %s with CRLF stays so, and gets only what it lacks', async (name, encode) => {
  const own = '/node_modules\r\ncafé/\r\n!.env\r\n';
  const cwd = await directoryForTest({ '.gitignore': encode(own) });
  expect(ignore(cwd).includes('Save it as UTF-8')).toBe(name.startsWith('UTF-16'));
  expect(await readFile(join(cwd, '.gitignore'))).toEqual(
    encode(`${own}\r\n# Viewi\r\ndist/\r\n/storage/\r\n`),
  );
});

test.skipIf(process.platform === 'win32')('the file behind a link is left alone', async () => {
  const cwd = await directoryForTest({ shared: 'mine/\n' });
  await symlink('shared', join(cwd, '.gitignore'));
  expect(ignore(cwd)).toContain('Have git ignore node_modules/ dist/ .env /storage/');
  expect((await readFiles(cwd)).shared).toBe('mine/\n');
});
