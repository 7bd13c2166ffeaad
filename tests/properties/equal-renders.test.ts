import fc from 'fast-check';
import { test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { cases, seed, timeout } from './support/runs.js';
import { loadIntoPage } from './support/session.js';
import { state, steps } from './support/state.js';
import { library, pageFiles, template } from './support/templates.js';

const CASES_PER_TEMPLATE = 10;
const MOST_TEMPLATES_PER_BUILD = 250;

describeInChromium('generated templates, data and changes', (chromium) => {
  test('hydrated, fresh and server renders are equal after every step', { timeout }, async () => {
    const { page } = await chromium.open();
    const perBuild = Math.min(MOST_TEMPLATES_PER_BUILD, Math.ceil(cases / CASES_PER_TEMPLATE / 2));

    for (let round = 0; round * perBuild * CASES_PER_TEMPLATE < cases; round++) {
      const development = round % 2 === 1;
      const templates = fc.sample(template, { seed: seed * 1000 + round, numRuns: perBuild });
      const files = Object.assign(
        {},
        library,
        ...templates.map((html, index) => pageFiles(`Case${index}`, html)),
      );
      const call = await loadIntoPage(page, files, development);

      for (const [index, html] of templates.entries()) {
        const property = fc.asyncProperty(state, steps, async (first, changes) => {
          const wrong = await call('compareRenders', `Case${index}`, first, changes);
          if (wrong)
            throw new Error(`${html}\n${JSON.stringify({ development, ...wrong }, null, 1)}`);
        });
        await fc.assert(property, {
          seed: (seed * 1000 + round) * 1000 + index,
          numRuns: CASES_PER_TEMPLATE,
        });
      }
    }
  });
});
