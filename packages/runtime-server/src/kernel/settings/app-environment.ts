import { ConfigurationError } from './configuration-error.js';
import type { Environment } from './environment.js';

type Name = 'production' | 'stage' | 'testing' | 'local';

const SPELLINGS: [Name, RegExp][] = [
  ['production', /^prod(uction)?$/i],
  ['stage', /^stag(e|ing)$/i],
  ['testing', /^test(ing)?$/i],
  ['local', /^(local|dev|development)$/i],
];

/** Where the application runs: what `APP_ENV` says, or else local under `viewi watch`. */
export class AppEnvironment {
  readonly name: Name;

  /** @internal */
  constructor(environment: Environment, isWatched: boolean) {
    // Whoever forgets the variable must get the strictest settings.
    const name = nameOf(environment.get('APP_ENV', isWatched ? 'local' : 'production'));
    if (!name) throw new ConfigurationError('APP_ENV must be production, stage, testing or local.');
    this.name = name;
  }

  get isProduction(): boolean {
    return this.name === 'production';
  }

  get isStage(): boolean {
    return this.name === 'stage';
  }

  get isTesting(): boolean {
    return this.name === 'testing';
  }

  get isLocal(): boolean {
    return this.name === 'local';
  }
}

/** @internal */
export function nameOf(spelling: string): Name | undefined {
  return SPELLINGS.find(([, pattern]) => pattern.test(spelling.trim()))?.[0];
}
