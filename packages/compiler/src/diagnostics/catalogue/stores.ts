import type { Catalogue } from '../entry.js';

export const stores = {
  store_duplicate: {
    message: 'There is already a store named %name%: %other%.',
    fix: "Give one of them another name, as in @Persist('file', { name: 'other' }).",
  },
  store_needs_page: {
    message: '%name% belongs to one page, but a store also runs without any: %chain%.',
    fix: 'Pass what the store needs to know as an argument of its action.',
  },
  store_file_shared: {
    message: "%name% is in a store's file, whose code never reaches the browser.",
    fix: 'Move %name% to a file of its own. Types may stay.',
  },
  action_not_async: {
    message: 'The action %name% is not async, but in the browser it is a request.',
    fix: 'Write @Action async %name%(…).',
  },
  action_schema_missing: {
    message: 'Anyone can call %action%, and its type does not say how to check %name%.',
    fix: 'Type it with string, number, boolean, bigint or their literals, or write @Action(%schemas%).',
  },
} satisfies Catalogue;
