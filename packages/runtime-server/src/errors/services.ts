import type { Site } from '../app/site.js';
import { CurrentRequest } from '../http/containers.js';
import type { RequestContext } from '../http/request-context.js';
import type { Container } from '../kernel/injection/container.js';
import { Logger } from '../logging/logger.js';
import { ErrorHandler } from './error-handler.js';

/** Each knows the request of whoever injects it. A process-wide service gets ones without. */
export function bindErrorServices(container: Container, site: Site): void {
  const contextOf = (scope: Container): RequestContext | undefined =>
    scope.findBuiltIn(CurrentRequest)?.context;
  container
    .bind(ErrorHandler, (scope) => new ErrorHandler(site, contextOf(scope)))
    .bind(Logger, (scope) => new Logger(site.log, contextOf(scope)));
}
