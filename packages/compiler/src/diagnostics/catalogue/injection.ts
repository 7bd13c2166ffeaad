import type { Catalogue } from '../entry.js';

export const injection = {
  injection_type: {
    message: '%name% cannot be injected: %reason%. It is needed by %chain%.',
    fix: 'Type it as a class of the application. For an interface, use an abstract class with @Provides.',
  },
  injection_unbound: {
    message: '%name% is abstract, and no class provides it. It is needed by %chain%.',
    fix: 'Put @Provides(%name%) on the class that implements it.',
  },
  injection_cycle: {
    message: 'Services depend on each other in a circle: %chain%.',
    fix: 'Move what they share into a third service.',
  },
  injection_server_only: {
    message: '%name% is server code, but the browser would get it through %chain%.',
    fix: 'Use it in an API route, and call that route with HttpClient.',
  },
  injection_lifetime: {
    message: 'A singleton would outlive the scoped service that it holds: %chain%.',
    fix: 'Make the holder @Scoped, or the other one @Singleton.',
  },
  provides_duplicate: {
    message: '%name% is already provided by %other%.',
    fix: 'Keep one @Provides(%name%).',
  },
  entry_duplicate: {
    message: 'There is already a global entry named %name%, on %other%.',
    fix: 'Rename one of the methods.',
  },
  decorator_invalid: {
    message: '@%name% %reason%.',
    fix: 'Write it as in %example%.',
  },
  class_not_exported: {
    message: '%name% is not exported, so other files cannot be given it.',
    fix: 'Write export class %name%.',
  },
} satisfies Catalogue;
