import { join, parse } from 'node:path';
import { shortHash } from '../../../compiler/src/styles/scope.js';
import { ASSETS_DIRECTORY } from '../build/browser/options.js';
import type { Project } from '../config/project.js';
import type { Asset } from './sheet.js';

/** A built file that is named after `source`, and by its content. */
export function hashedFile(source: string, contents: Uint8Array, project: Project): Asset {
  const { name, ext } = parse(source);
  const extension = ext.replace(/[^\w.]/g, '');
  return builtFile(`${plain(name)}-${shortHash(contents)}${extension}`, contents, project);
}

/** A stylesheet in development, whose URL outlasts its edits. */
export function stableFile(name: string, contents: Uint8Array, project: Project): Asset {
  return builtFile(`styles/${plain(name)}.css`, contents, project);
}

/** URLs start at the root, so that they hold in an inlined sheet and in a custom property too. */
function builtFile(name: string, contents: Uint8Array, project: Project): Asset {
  const { outDirectory, publicUrl, basePath } = project;
  return {
    path: join(outDirectory, 'public', ASSETS_DIRECTORY, name),
    url: `${publicUrl ?? basePath}/${ASSETS_DIRECTORY}/${name}`,
    contents,
  };
}

/** Needs no escape in a URL, in CSS or on any disk. */
function plain(name: string): string {
  return name.replace(/[^\w-]+/g, '_').slice(0, 80);
}
