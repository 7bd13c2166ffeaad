import type { Container, Token } from '../../../core/src/injection/container.js';
import type { BrowserRoute, NamedRoutes } from '../../../core/src/routing/route-table.js';
import type { View } from '../components/view.js';
import type { Provider } from './application.js';

/** What the build knows about the application, as its generated entry hands it to `start`. */
export interface StartOptions {
  routes: readonly BrowserRoute[];
  /** `''`, or a path such as `'/shop'`. */
  basePath: string;
  /** The loader of each page's chunk, by component name. The error page is among them. */
  pages: Record<string, () => Promise<{ view: View }>>;
  /** The `@StartUp` services. */
  startUp: readonly Token[];
  /** One for each built-in service that the application injects. */
  providers: readonly Provider[];
  /** Given when the application injects `ClientRoute`. */
  names?: NamedRoutes;
  /** Given when a page has guards. */
  guard?(container: Container): Promise<void>;
}
