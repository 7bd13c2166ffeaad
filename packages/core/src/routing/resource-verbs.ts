/** What `router.resource` routes. The compiler prepares the same actions for injection. */
export const RESOURCE_VERBS: readonly { action: string; methods: string[]; pattern: string }[] = [
  { action: 'index', methods: ['GET'], pattern: '' },
  { action: 'create', methods: ['POST'], pattern: '' },
  { action: 'show', methods: ['GET'], pattern: '{id}' },
  { action: 'update', methods: ['PUT', 'PATCH'], pattern: '{id}' },
  { action: 'destroy', methods: ['DELETE'], pattern: '{id}' },
];

export const RESOURCE_ACTIONS: readonly string[] = RESOURCE_VERBS.map(({ action }) => action);
