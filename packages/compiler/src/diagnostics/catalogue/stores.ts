import type { Catalogue } from '../entry.js';

export const stores = {
  store_duplicate: {
    message: 'There is already a store named %name%: %other%.',
    fix: "Give one of them another name, as in @Persist('file', { name: 'other' }).",
  },
  store_mixin: {
    message: '%name% extends Store through a mixin, so its state and its actions cannot be read.',
    fix: 'Extend Store itself, or an abstract class that does.',
  },
  store_needs_page: {
    message: '%name% belongs to one page, but a store also runs without any: %chain%.',
    fix: 'Pass what the store needs to know as an argument of its action.',
  },
  store_file_shared: {
    message: "%name% is in a store's file, whose code never reaches the browser.",
    fix: 'Move %name% to a file of its own. Types may stay.',
  },
  store_readonly: {
    message: '%name% belongs to a store, whose state is read-only in the browser.',
    fix: 'Call an @Action that changes it. For a form, bind a field of the component; to sort, use toSorted().',
  },
  store_method_not_action: {
    message: '%name% is not an action of %store%, so the browser does not have it.',
    fix: 'Declare it as @Action async %name%(…). If it only reads, make it a getter.',
  },
  store_member_private: {
    message:
      '%name% stays on the server, as do all private, protected and injected members of %store%.',
    fix: 'Give the store a public getter for what the page may show.',
  },
  action_not_async: {
    message: 'The action %name% is not async, but in the browser it is a request.',
    fix: 'Write @Action async %name%(…).',
  },
  action_schema_missing: {
    message: 'Anyone can call %action%, and its type does not say how to check %name%.',
    fix: 'Type it with string, number, boolean, bigint or their literals, or give @Action a schema for each parameter.',
  },
} satisfies Catalogue;
