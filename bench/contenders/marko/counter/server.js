import Counter from './counter.marko';

export const pages = { counter: () => Counter.render({}).toString() };
