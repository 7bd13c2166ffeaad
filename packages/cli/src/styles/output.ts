import { transform } from 'esbuild';
import type { StyleManifest } from '../../../runtime-server/src/app/build.js';
import type { BuiltFile } from '../build/output/write-output.js';
import type { StylePlan } from './build-styles.js';
import { hashedFile, stableFile } from './naming.js';
import type { PlannedLink, Sheet } from './sheet.js';

interface Rendered {
  url: string;
  files: BuiltFile[];
  inline?: string;
}

/** Turns the links, which are in the order of the cascade, into files and the list of them. */
export async function writeLinks(
  links: PlannedLink[],
  plan: StylePlan,
): Promise<{ files: BuiltFile[]; manifest: StyleManifest }> {
  const rendered = await Promise.all(links.map((link) => render(link, plan)));
  const manifest: StyleManifest = { urls: [], uses: {}, inline: {} };
  const indexes = new Map<string, number>();
  const files = new Map<string, BuiltFile>();

  rendered.forEach(({ url, inline, files: own }, at) => {
    if (!indexes.has(url)) indexes.set(url, manifest.urls.push(url) - 1);
    for (const { path, contents } of own) files.set(path, { path, contents });
    for (const user of links[at].users) {
      const position = (manifest.uses[user] ??= []).push(indexes.get(url)!) - 1;
      if (inline !== undefined) (manifest.inline[user] ??= {})[position] = inline;
    }
  });
  return { files: [...files.values()], manifest };
}

async function render(link: PlannedLink, { project, development }: StylePlan): Promise<Rendered> {
  if ('url' in link) return { url: link.url, files: [] };
  const { name, sheets, minify, inline } = link;
  const assets = sheets.flatMap((sheet) => sheet.assets);
  if (development) {
    const file = stableFile(name, (sheets[0].contents ??= Buffer.from(textOf(sheets))), project);
    return { url: file.url, files: [file, ...assets] };
  }

  const css = minify ? await minified(textOf(sheets)) : textOf(sheets);
  const file = hashedFile(`${name}.css`, Buffer.from(css), project);
  return {
    url: file.url,
    // Purging may have removed the only rule that named one.
    files: [file, ...assets.filter(({ url }) => css.includes(url))],
    inline: inline ? css.trim().replace(/<(?=\/style)/gi, '<\\') : undefined,
  };
}

function textOf(sheets: Sheet[]): string {
  const imports = new Set(sheets.flatMap((sheet) => sheet.imports));
  return `${[...imports, ...sheets.map(({ css }) => css.trim())].join('\n')}\n`;
}

async function minified(css: string): Promise<string> {
  return (await transform(css, { loader: 'css', minify: true, logLevel: 'silent' })).code;
}
