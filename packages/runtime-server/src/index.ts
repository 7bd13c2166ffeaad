export { createApp, type App } from './app/app.js';
export type { AppOptions } from './app/options.js';
export { serve } from './app/serve.js';
export type { Bridge } from './bridge/bridge.js';
export { fetchBridge } from './bridge/fetch-bridge.js';
export { HttpError, HttpRequest, HttpResponse } from '../../core/src/index.js';
export { defineRoutes, type Router } from './routing/router.js';
export { defineConfig, type ViewiConfig } from './define-config.js';
