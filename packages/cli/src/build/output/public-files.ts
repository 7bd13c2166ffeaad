import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface PublicFile {
  /** Inside the public folder. */
  path: string;
  source: string;
  bytes: number;
}

/** The files under `directory`, through links. A broken or circular link has none. */
export function listPublicFiles(
  directory: string,
  path: string = '',
  ancestors: readonly string[] = [],
): PublicFile[] {
  const source = join(directory, path);
  const stats = statSync(source, { throwIfNoEntry: false });
  if (stats?.isFile()) return [{ path, source, bytes: stats.size }];
  if (!stats?.isDirectory()) return [];

  const real = realpathSync.native(source);
  if (ancestors.includes(real)) return [];
  return readdirSync(source).flatMap((name) =>
    listPublicFiles(directory, join(path, name), [...ancestors, real]),
  );
}
