import type { Container } from '../kernel/injection/container.js';
import { ConfigurationError } from '../kernel/settings/configuration-error.js';
import { AuthContext } from './auth-context.js';

export function requireBootloader(container: Container, user: string): void {
  if (container.has(AuthContext)) return;
  throw new ConfigurationError(`${user} needs AuthBootloader. Add it to the bootloaders.`);
}
