import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import { AUTH_APP } from './auth-app.js';
import { firewallCases } from './firewall-cases.js';
import { outageCases } from './outage-cases.js';
import { startCases } from './start-cases.js';
import { bootApp } from './support.js';
import { tokenCases } from './token-cases.js';
import { transportCases } from './transport-cases.js';

let app: ScratchApp;
const root = () => app.root;

beforeAll(async () => {
  app = await createScratchApp(AUTH_APP);
  expect((await app.build()).diagnostics).toEqual([]);
});
afterAll(() => app?.remove());

describe('tokens', () => tokenCases(root));
describe('transports', () => transportCases(root));
describe('firewalls', () => firewallCases(root));
describe('the start', () => startCases(root));
outageCases(() => app);

test('under a basePath, a redirect and its way back stay inside it', async ({ onTestFinished }) => {
  const based = await createScratchApp({
    ...AUTH_APP,
    'viewi.config.ts': "export default { basePath: '/shop' };",
  });
  onTestFinished(based.remove);
  await based.build();
  const { ask } = await bootApp(based.root);
  const { headers } = await ask('/shop/redirect/a');
  expect(headers.location).toBe('/shop/who?from=wall&next=%2Fshop%2Fredirect%2Fa');
});
