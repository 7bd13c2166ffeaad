import type { Token } from '../../../core/src/injection/container.js';
import { hasAction } from './action.js';
import type { ControllerRoute } from './route-decorator.js';

const VERBS: ControllerRoute[] = [
  { action: 'index', methods: ['GET'], pattern: '' },
  { action: 'create', methods: ['POST'], pattern: '' },
  { action: 'show', methods: ['GET'], pattern: '{id}' },
  { action: 'update', methods: ['PUT', 'PATCH'], pattern: '{id}' },
  { action: 'destroy', methods: ['DELETE'], pattern: '{id}' },
];

const RESOURCE_ACTIONS: readonly string[] = VERBS.map(({ action }) => action);

export function resourceRoutes(controller: Token): ControllerRoute[] {
  const present = VERBS.filter(({ action }) => controller && hasAction(controller, action));
  if (present.length > 0) return present.map((verb) => ({ ...verb, nameInSection: verb.action }));
  throw new TypeError(
    `router.resource: ${controller?.name} has none of the methods ${RESOURCE_ACTIONS.join(', ')}.`,
  );
}
