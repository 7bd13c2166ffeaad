import { ConfigService } from '../../../core/src/config-service.js';
import type { Site } from '../app/site.js';
import { bindErrorServices } from '../errors/services.js';
import { REQUEST_TOKENS } from '../http/containers.js';
import { openStorage } from '../storage/open-storage.js';
import { Storage } from '../storage/storage.js';
import { Stores } from '../stores/stores.js';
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
    )
    .bindProcess(Storage, () =>
      openStorage(container.get(Environment).get('VIEWI_STORAGE'), {
        root: process.cwd(),
        onDamage: (error) => site.report(error),
      }),
    );
  bindErrorServices(container, site);

  container.bindRequest(Stores, (scope) => scope.refuse('The application has no stores.'));
  for (const token of REQUEST_TOKENS) {
    container.bindRequest(token, (scope) => scope.refuse('It can be had only during a request.'));
  }
}

/** Finds at the start the mistakes in settings that would otherwise fail a first request. */
export async function checkDefaultServices(container: Container): Promise<void> {
  if (container.get(Environment).get('VIEWI_STORAGE')) await container.get(Storage).ready();
}
