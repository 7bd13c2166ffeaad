// What compiled classes import on both sides. Unstable: only the compiler may rely on it.
export { findProvided, provideAt } from './component/link.js';
export { Container } from './injection/container.js';
export { routeParameter } from './injection/route-parameter.js';
export { guardsOf, runGuards } from './routing/guards.js';
