import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { compile, viewiPlugin } from '../../dist/compiler/src/index.js';
import { directoryForTest } from '../support/files.js';
import { takeMarks } from './support.js';

// Each mark stands before a name that begins with `probe`.
const { files, places } = takeMarks({
  'app/my pagés/Page.ts': `import { BaseComponent, Singleton } from 'viewi';

@Singleton
export class Store { items = []; ‸probeService() {} }

interface Erased {
  a: string;
}

export class Page extends BaseComponent {
  post: any = { ‸probeField: 'é' };
  constructor(private store: Store) { super(); }
  mounted(): void {
    this.post.‸probeHook();
  }
}`.replaceAll('\n', '\r\n'),
  'app/my pagés/Page.html': `<h1 title="é {post.‸probeAttribute}">
  😀 {post.a + post.‸probeText}
</h1>
<p if="post.‸probeCondition" foreach="post.‸probeList as row">
  {row.first(
    1,
  ).‸probeLaterLine}
</p>`,
});

test.each(['server', 'client'] as const)(
  'the %s bundle maps to the lines as written',
  async (target) => {
    const root = await directoryForTest(files);
    const entry = target === 'server' ? 'viewi:views' : 'viewi:view/Page';
    const { outputFiles } = await build({
      stdin: { contents: `import * as all from '${entry}'; console.log(all);`, resolveDir: root },
      bundle: true,
      format: 'esm',
      external: ['viewi', 'viewi/*'],
      minify: true,
      sourcemap: 'external',
      write: false,
      outdir: join(root, 'dist'),
      plugins: [viewiPlugin(compile({ root }), target)],
    });
    const [mapText, code] = outputFiles.map(({ text }) => text);
    const map = new SourceMap(JSON.parse(mapText));

    const found = code.split('\n').flatMap((text, line) =>
      [...text.matchAll(/probe\w+/g)].map(({ 0: name, index }) => {
        const { originalSource, originalLine, originalColumn } = map.findEntry(line, index) as any;
        const url = new URL(originalSource, pathToFileURL(resolve(root, 'dist/out.js')));
        const written = readFileSync(url, 'utf8').split('\n')[originalLine];
        expect(written.slice(originalColumn)).toMatch(new RegExp(`^\\.?${name}`));
        return name;
      }),
    );
    expect(new Set(found).size).toBe(places.length);
  },
);
