import type { Site } from '../app/site.js';
import { Redactor } from './redaction/redactor.js';
import { secretsOfEnvironment } from './redaction/secret-values.js';
import { renderConsole } from './rendering/text.js';

/** The applications that have booted in this process, and have not shut down. */
export const runningSites: Set<Site> = new Set();

/** For an error of which nothing tells the request, or among several the application. */
export function reportStray(error: unknown): void {
  if (runningSites.size === 1) return [...runningSites][0].report(error);
  const redactor = new Redactor(secretsOfEnvironment(Object.entries(process.env)));
  const text = renderConsole(redactor.error(error), true);
  console.error('A promise that nothing awaited failed: %s', text);
}
