import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { soak } from '../../scripts/soak/soak.js';
import { checkout } from '../support/files.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';

// Windows ends a process on SIGTERM without telling it.
describe.skipIf(process.platform === 'win32')('a short soak of the demo', () => {
  let app: ScratchApp;
  const soakWith = (sabotage?: string) =>
    soak({
      directory: app.root,
      host: 'fastify',
      requests: 400,
      visitors: 10,
      rounds: 3,
      sabotage,
    });

  beforeAll(async () => {
    app = await createScratchApp({});
    for (const name of ['app', 'public', 'server', 'server.ts', 'tsconfig.json']) {
      await cp(join(checkout, 'demo-app', name), join(app.root, name), { recursive: true });
    }
    await app.build();
  });
  afterAll(() => app?.remove());

  test('passes', async () => {
    const { failures, pages } = await soakWith();
    expect(failures).toEqual({});
    expect(pages).toBeGreaterThan(40);
  });

  test.each(['crash', 'privacy', 'answers', 'memory', 'shutdown'])(
    'fails the check of %s when that is broken',
    async (check) => expect(Object.keys((await soakWith(check)).failures)).toContain(check),
  );
});
