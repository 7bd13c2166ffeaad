import { installInput } from './validation/input.js';

export { createApp, type App } from './app/app.js';
export { listen } from './app/listen.js';
export type { AppOptions } from './app/options.js';
export { serve } from './app/serve.js';
export type { Bridge } from './bridge/bridge.js';
export { fetchBridge } from './bridge/fetch-bridge.js';
export { HttpError, HttpRequest, HttpResponse } from '../../core/src/index.js';
export { defineRoutes, Router } from './routing/router.js';
export { defineConfig, type ViewiConfig } from './define-config.js';
export { StorageUnavailableError } from './storage/errors.js';
export { FileStorage } from './storage/file-storage.js';
export { MemoryStorage } from './storage/memory-storage.js';
export { RedisStorage } from './storage/redis-storage.js';
export { Storage, type StorageEntry } from './storage/storage.js';

export { Bootloader } from './kernel/boot/bootloader.js';
export { Bootloaders } from './kernel/boot/bootloaders.js';
export { BootloadConfig } from './kernel/boot/conditions.js';
export { Events } from './kernel/events.js';
export { Container } from './kernel/injection/container.js';
export { ProxyDecorator as Proxy } from './kernel/injection/proxy.js';
export { Pipeline } from './kernel/pipeline.js';
export { AppEnvironment } from './kernel/settings/app-environment.js';
export { Config } from './kernel/settings/config.js';
export { Configurator } from './kernel/settings/configurator.js';
export { Environment } from './kernel/settings/environment.js';

export { ErrorHandler } from './errors/error-handler.js';
export { NonReportable } from './errors/non-reportable.js';
export type { Problem } from './errors/rendering/problem.js';
export type { ErrorReport } from './errors/reporting/report.js';
export { FileReporter, StorageReporter } from './errors/reporting/snapshots.js';
export { Logger } from './logging/logger.js';

export type { ActionCall, ActionInterceptor, NextAction } from './controllers/interceptor.js';
export { Route } from './controllers/route-decorator.js';
export { MiddlewareProcessing, RouteMatched, RouteNotFound, Routing } from './http/http-events.js';
export type { Middleware, Next } from './http/middleware.js';
export type {} from './validation/input.js';
export { ValidationError } from '../../core/src/validation/validation-error.js';

export { acceptTokens } from './auth/accept-tokens.js';
export { ActorProvider } from './auth/actor-provider.js';
export { AuthBootloader } from './auth/auth-bootloader.js';
export { AuthContext } from './auth/auth-context.js';
export { Authenticated, Logout } from './auth/events.js';
export { Firewall } from './auth/firewalls/firewall.js';
export { PageFirewall } from './auth/firewalls/page-firewall.js';
export { RedirectFirewall } from './auth/firewalls/redirect-firewall.js';
export { requireRole } from './auth/firewalls/require-role.js';
export { ThrowFirewall } from './auth/firewalls/throw-firewall.js';
export { hashPassword, verifyPassword } from './auth/passwords.js';
export type { AuthToken, TokenPayload } from './auth/tokens/auth-token.js';
export { TokenStorage, type TokenRecord } from './auth/tokens/token-storage.js';
export { CookieTransport } from './auth/transports/cookie-transport.js';
export { TokenTransport } from './auth/transports/token-transport.js';

export { Stores, type StoreInfo } from './stores/stores.js';

// This entry declares `request.input`, so it is also there for a test that makes no app.
installInput();
