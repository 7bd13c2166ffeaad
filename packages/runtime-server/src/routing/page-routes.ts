import { acceptsMethod, type Route } from './route.js';

/** The `<file>#<export>` that the compiler gave to a class of the application. */
export function classId(type: object): string | undefined {
  return Object.hasOwn(type, '$id') ? (type as { $id: string }).$id : undefined;
}

/** One line for each route to a bundled page, with all that the browser's table depends on. */
export function describePageRoutes(routes: readonly Route[]): string[] {
  const identify = (type: { name: string }): string => classId(type) ?? type.name;
  return routes.flatMap((route) => {
    const { target, methods, pattern, name, defaults, guards, hasMiddleware, transforms } = route;
    if (target.kind !== 'page' || !acceptsMethod({ methods }, 'GET')) return [];
    const details = [
      `${methods?.join('|') ?? 'ALL'} ${pattern} to ${identify(target.page)}`,
      name !== undefined && `named ${name}`,
      defaults && `with ${JSON.stringify(defaults)}`,
      guards.length > 0 && `behind ${guards.map(identify).join(' and ')}`,
      hasMiddleware && 'with middleware',
      transforms.length > 0 && 'transformed',
    ];
    return details.filter(Boolean).join(', ');
  });
}

/** The browser holds the built table, so a server with other pages would disagree with it. */
export function assertSamePageRoutes(routes: readonly Route[], built: readonly string[]): void {
  const running = describePageRoutes(routes);
  if (running.join('\n') === built.join('\n')) return;

  const differences = [
    ...running.filter((line) => !built.includes(line)).map((line) => `Only now: ${line}`),
    ...built.filter((line) => !running.includes(line)).map((line) => `Only in the build: ${line}`),
  ];
  throw new Error(
    [
      "The server's page routes differ from those that were built.",
      ...(differences.length > 0 ? differences : ['Their order differs.']).map(
        (line) => `  ${line}`,
      ),
      'Page routes cannot depend on the environment or on a *.server.ts file. Declare them always, and use a guard to close a page.',
    ].join('\n'),
  );
}
