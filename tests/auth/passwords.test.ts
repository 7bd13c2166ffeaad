import { scryptSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { hashPassword, verifyPassword } from '../../dist/runtime-server/src/index.js';

test('a hash is salted, and fits its password however an accent is composed', async () => {
  const [hash, again] = await Promise.all([hashPassword('caf\u00e9'), hashPassword('caf\u00e9')]);
  expect(hash).toMatch(/^\$scrypt\$ln=15,r=8,p=3\$/);
  expect(again).not.toBe(hash);
  expect(await verifyPassword('cafe\u0301', hash)).toBe(true);
  expect(await verifyPassword('cafe', hash)).toBe(false);
});

test('a hash is checked at the cost that it names', async () => {
  const key = scryptSync('old', 'NaCl!!', 32, { N: 16, r: 2, p: 1 }).toString('base64');
  const hash = `$scrypt$ln=4,r=2,p=1$${btoa('NaCl!!')}$${key.replace('=', '')}`;
  expect(await verifyPassword('old', hash)).toBe(true);
});

test('no hash fits nothing, and text that is no hash is an error', async () => {
  expect(await verifyPassword('', undefined)).toBe(false);
  await expect(verifyPassword('plain', 'plain')).rejects.toThrow('what hashPassword gave');
  await expect(hashPassword(undefined as never)).rejects.toThrow('A password is text');
});
