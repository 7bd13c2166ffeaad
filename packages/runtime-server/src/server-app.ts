// What the built server entry imports. Unstable: only the build may rely on it.
import { siteOf, type App } from './app/app.js';
import type { Build } from './app/build.js';

export type { Build, Manifest } from './app/build.js';

export function attachBuild(app: App, build: Build): void {
  siteOf(app, 'The default export of app.ts').attach(build);
}
