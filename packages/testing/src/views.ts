import type { ComponentClass } from '../../core/src/component/base-component.js';
import type { View } from '../../runtime-client/src/components/view.js';
import type { ViewTable } from '../../runtime-server/src/rendering/view.js';

/** What the plugin puts on each component's class. */
interface ViewLinks {
  client(): Promise<{ view: View; startUp: ViewTable['startUp'] }>;
  server(): Promise<{ default: ViewTable }>;
}

export function viewsOf(type: ComponentClass): ViewLinks {
  if (typeof type === 'function' && Object.hasOwn(type, '$views')) {
    return (type as unknown as { $views: ViewLinks }).$views;
  }
  throw new TypeError(
    `${type?.name ?? type} is not a compiled component. It needs a template beside it in the app's ` +
      'folder, and vitest.config.ts needs `plugins: [viewi()]`.',
  );
}
