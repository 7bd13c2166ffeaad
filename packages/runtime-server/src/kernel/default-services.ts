import { ConfigService } from '../../../core/src/config-service.js';
import type { Site } from '../app/site.js';
import { REQUEST_TOKENS } from '../http/containers.js';
import type { Container } from './injection/container.js';
import { AppEnvironment } from './settings/app-environment.js';
import { Environment } from './settings/environment.js';

/** Binds Viewi's own services, each made at its first use. A bootloader can bind another. */
export function bindDefaultServices(container: Container, site: Site): void {
  const { env } = site.options;
  container
    .bindProcess(ConfigService, () => site.config)
    .bindProcess(Environment, () => (env instanceof Environment ? env : Environment.ofProcess(env)))
    .bindProcess(
      AppEnvironment,
      () => new AppEnvironment(container.get(Environment), site.built.development),
    );

  for (const token of REQUEST_TOKENS) {
    container.bindRequest(token, (scope) => scope.refuse('It can be had only during a request.'));
  }
}
