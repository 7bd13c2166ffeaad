import type { Token } from '../../../core/src/injection/container.js';
import { RESOURCE_ACTIONS, RESOURCE_VERBS } from '../../../core/src/routing/resource-verbs.js';
import { hasAction } from './action.js';
import type { ControllerRoute } from './route-decorator.js';

export function resourceRoutes(controller: Token): ControllerRoute[] {
  const present = RESOURCE_VERBS.filter(
    ({ action }) => controller && hasAction(controller, action),
  );
  if (present.length > 0) return present.map((verb) => ({ ...verb, nameInSection: verb.action }));
  throw new TypeError(
    `router.resource: ${controller?.name} has none of the methods ${RESOURCE_ACTIONS.join(', ')}.`,
  );
}
