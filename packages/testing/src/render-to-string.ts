import type { BaseComponent, ComponentClass } from '../../core/src/component/base-component.js';
import { render } from '../../runtime-server/src/rendering/render.js';
import type { RenderOptions } from './options.js';
import { asOnServer } from './stage/as-on-server.js';
import { Stage } from './stage/stage.js';
import { viewsOf } from './views.js';

/**
 * The HTML that the server gives for a component, without hydration markers.
 *
 * @example expect(await renderToString(Counter, { props: { count: 2 } })).toContain('2 times');
 */
export async function renderToString<T extends BaseComponent>(
  component: ComponentClass<T>,
  options: NoInfer<RenderOptions<T>> = {},
): Promise<string> {
  const { default: views } = await viewsOf(component).server();
  const stage = await Stage.open(options, 'server');
  const { container } = stage;
  return asOnServer(() =>
    stage.attempt(async () => {
      await stage.startUp(views.startUp);
      const html = (await render(component, { views, container, props: options.props })).join('');
      stage.close();
      return html;
    }),
  );
}
