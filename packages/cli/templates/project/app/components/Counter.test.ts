import { mount, renderToString } from 'viewi/testing';
import { expect, test } from 'vitest';
import { Counter } from './Counter.js';

test('counts clicks in the browser', async () => {
  const counter = await mount(Counter);
  await counter.click('button');
  expect(counter.text()).toBe('Clicked 1 time');
});

test('renders on the server', async () => {
  const html = await renderToString(Counter, { props: { count: 3 } });
  expect(html).toBe('<button>Clicked 3 times</button>');
});
