export { BaseComponent, type ComponentClass } from './component/base-component.js';
export { ConfigService } from './config-service.js';
export { HttpError } from './http/http-error.js';
export {
  GlobalEntry,
  Inject,
  OverrideComponent,
  Provides,
  Scope,
  Scoped,
  Singleton,
  StartUp,
} from './injection/decorators.js';
export { snapshot } from './state/snapshot.js';
export { tick } from './state/tick.js';
export { ClientRoute, type NavigateOptions } from './routing/client-route.js';
export { Guards, type Guard } from './routing/guards.js';
export type { RouteLocation } from './routing/route-table.js';
export { HttpClient, type HttpInterceptor, type HttpOptions } from './http/http-client.js';
export { HttpRequest } from './http/http-request.js';
export { HttpResponse } from './http/http-response.js';
export { Action, Persist, type Persistence } from './stores/decorators.js';
export { Store, type StoreMiddleware, type StoreUpdate } from './stores/store.js';
export { fieldErrors } from './validation/field-errors.js';
export { validate } from './validation/validate.js';
