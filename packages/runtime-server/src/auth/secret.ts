import { randomBytes } from 'node:crypto';
import type { AppEnvironment } from '../kernel/settings/app-environment.js';
import { ConfigurationError } from '../kernel/settings/configuration-error.js';
import type { Environment } from '../kernel/settings/environment.js';

const MIN_LENGTH = 32;
const MIN_VARIETY = 8;
const RECIPE = `node -p "crypto.randomBytes(32).toString('base64url')"`;

/** `VIEWI_SECRET`. Locally and in tests any will do, and a missing one is made up. */
export function readSecret(environment: Environment, app: AppEnvironment, user: string): string {
  const secret = environment.get('VIEWI_SECRET');
  if (app.isLocal || app.isTesting) return secret ?? randomBytes(32).toString('base64url');
  if (secret !== undefined && isStrong(secret)) return secret;
  const problem =
    secret === undefined
      ? 'is not set'
      : `is weak: it must be ${MIN_LENGTH} or more random characters`;
  throw new ConfigurationError(
    `VIEWI_SECRET ${problem}. ${user} needs it. Make one with this command, and set it in the ` +
      `environment or in .env:\n  ${RECIPE}`,
  );
}

function isStrong(secret: string): boolean {
  const isRepetition = (secret + secret).indexOf(secret, 1) < secret.length;
  return secret.length >= MIN_LENGTH && new Set(secret).size >= MIN_VARIETY && !isRepetition;
}
