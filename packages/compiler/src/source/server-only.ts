import { isBuiltin } from 'node:module';

const SERVER_ENTRIES = /^viewi\/(server|fastify|express|koa|compiler|internal\/server(-app)?)$/;

/** Whether an import specifier or a file path names code that must never reach the browser. */
export function isServerOnly(specifier: string): boolean {
  return (
    SERVER_ENTRIES.test(specifier) ||
    isBuiltin(specifier) ||
    /\.server(\.[cm]?[jt]s)?$/.test(specifier)
  );
}
