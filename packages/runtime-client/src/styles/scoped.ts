import { dynamic, type DynamicTag, type NameTable } from '../blocks/dynamic.js';
import type { Region } from '../dom/region.js';
import { whenShown } from '../page/load.js';
import { cell, read, write } from '../reactivity/cell.js';
import { currentOwner, onDispose } from '../reactivity/owner.js';
import { apply, fetchStyles, findFailed, hold } from './sheets.js';

/** A page waits for its stylesheets, which apply from the moment it is shown until it goes. */
export function useStyles(name: string): void {
  const owner = currentOwner();
  // A navigation that fails makes a full load, which also gets past a new deployment.
  const check = (): void => {
    const failed = findFailed(name);
    if (failed && !VIEWI_DEV) throw new Error(`Could not load ${failed}`);
  };
  const loading = fetchStyles(name);
  if (loading) owner.load.waitFor(loading.then(check), owner);
  else check();
  onDispose(hold(name));
  whenShown(() => apply(name), true);
}

/** A dynamic tag that shows nothing while the stylesheets of its component are on their way. */
export function styledDynamic(
  place: Region,
  getTag: () => unknown,
  tag: DynamicTag,
  names: NameTable,
  origin?: string,
): void {
  const owner = currentOwner();
  const arrivals = cell({});
  let release: (() => void) | undefined;
  onDispose(() => release?.());

  const getStyledTag = (): unknown => {
    const chosen = getTag();
    const name =
      typeof chosen === 'string' ? chosen : ((chosen as { $view?: string })?.$view ?? '');
    const releasePrevious = release;
    release = hold(name);
    releasePrevious?.();

    const loading = fetchStyles(name);
    if (!loading) {
      owner.run(() => whenShown(() => apply(name), true));
      return chosen;
    }
    // Its code comes meanwhile. If that fails, so does the tag's own import.
    if (Object.hasOwn(names, name)) names[name]().catch(() => {});
    read(arrivals);
    owner.load.waitFor(
      loading.then(() => write(arrivals, {})),
      owner,
    );
  };
  dynamic(place, getStyledTag, tag, names, origin);
}
