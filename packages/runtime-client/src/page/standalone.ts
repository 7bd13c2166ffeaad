import type { Props } from '../../../core/src/component/props.js';
import type { Container } from '../../../core/src/injection/container.js';
import { Mount } from '../components/mount.js';
import type { Tag, View } from '../components/view.js';
import { insertMarkers } from '../dom/markers.js';
import { clear } from '../dom/region.js';
import { Owner } from '../reactivity/owner.js';
import { Load } from './load.js';

export interface Standalone {
  instance: Props;
  unmount(): void;
}

/** Renders one component at the end of `target`, with no server HTML and no route. For tests. */
export async function mountStandalone(
  view: View,
  container: Container,
  target: Element,
  tag: Tag = {},
): Promise<Standalone> {
  const load = new Load({ container });
  const root = new Owner(undefined, load);
  const place = insertMarkers(target, null);
  const mount = new Mount(root, view, tag);
  const unmount = (): void => {
    mount.dispose();
    clear(place);
    for (const marker of [place.start, place.end]) (marker as ChildNode).remove();
  };
  try {
    await new Promise<void>((resolve, reject) => {
      root.onError = reject;
      mount.start(place);
      load.settle().then(resolve, reject);
    });
  } catch (error) {
    unmount();
    throw error;
  }
  root.onError = undefined;
  load.close();
  return { instance: mount.instance, unmount };
}
