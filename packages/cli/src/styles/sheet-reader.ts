import { readFileSync } from 'node:fs';
import { CssSyntaxError, parse, root as createRoot, type AtRule, type Root } from 'postcss';
import { reporter, type Report } from '../../../compiler/src/diagnostics/diagnostic.js';
import { isInside, relativePath } from '../../../compiler/src/source/paths.js';
import type { StyleScope } from '../../../compiler/src/styles/scope.js';
import type { Project } from '../config/project.js';
import { isLeading, parseImport, underConditions } from './imports.js';
import { hashedFile } from './naming.js';
import { readCss, stampOf } from './read-css.js';
import { isExternal, resolveFile, resolveStylesheet } from './resolve.js';
import { scopeKeyframes } from './scoping/keyframes.js';
import { checkSelectors, scopeSelectors } from './scoping/selectors.js';
import type { Sheet } from './sheet.js';
import { needsTailwind, rebaseDirectives } from './tailwind/directives.js';
import { rewriteUrls } from './urls.js';

/** Makes one sheet of some files and all that they import. */
export class SheetReader {
  readonly #sheet: Sheet = { imports: [], css: '', assets: [], diagnostics: [], stamps: new Map() };
  #entry = '';

  constructor(
    private readonly project: Project,
    private readonly scope: StyleScope | undefined,
  ) {}

  read(files: string[]): Sheet {
    const root = createRoot();
    this.#entry = files.at(-1)!;
    for (const file of files) root.append(this.#load([file], ''));
    this.#sheet.needsTailwind = needsTailwind(root);
    if (this.scope) {
      scopeKeyframes(root, this.scope);
      scopeSelectors(root, this.scope);
    }
    this.#sheet.css = root.toString();
    return this.#sheet;
  }

  readonly #note = (file: string): void => void this.#sheet.stamps.set(file, stampOf(file));

  /** `chain` is the file and those that import it. `conditions` are those of the nearest import. */
  #load(chain: string[], conditions: string): Root {
    const file = chain.at(-1)!;
    this.#note(file);
    // It was there when the folder was listed, and a watcher will hear that it has gone.
    if (!this.#sheet.stamps.get(file)) return createRoot();
    const { source, problem } = readCss(file);
    if (problem) this.#sheet.diagnostics.push(problem);
    const report = reporter(source, this.#sheet.diagnostics);
    const root = parseCss(problem ? '' : source.text, report);

    checkSelectors(root, this.scope !== undefined, report);
    rewriteUrls(root, (url, offset) => this.#takeAsset(url, file, offset, report));
    rebaseDirectives(root, file, this.#entry);
    const imports: AtRule[] = [];
    root.walkAtRules(/^import$/i, (rule) => {
      if (isLeading(rule)) imports.push(rule);
      else report('style_import_misplaced', rule.source!.start!.offset);
    });
    for (const rule of imports) {
      const content = this.#takeImport(rule, chain, conditions, report);
      rule.replaceWith(content?.nodes ?? []);
    }
    return root;
  }

  #takeImport(rule: AtRule, chain: string[], outer: string, report: Report): Root | void {
    const { offset } = rule.source!.start!;
    const { url, conditions } = parseImport(rule);
    if (!url) return report('style_syntax', offset, { reason: 'this @import names no file' });
    if (isExternal(url)) {
      this.#sheet.imports.push(`@import ${`${rule.params} ${conditions ? '' : outer}`.trim()};`);
      return;
    }
    const { file, problem } = resolveStylesheet(url, chain.at(-1)!, this.project, this.#note);
    if (!file) return report(problem!, offset, { specifier: url });
    if (chain.includes(file)) {
      const paths = [...chain, file].map((path) => relativePath(this.project.root, path));
      return report('style_import_cycle', offset, { chain: paths.join(' → ') });
    }
    return underConditions(this.#load([...chain, file], conditions || outer), conditions);
  }

  #takeAsset(url: string, from: string, offset: number, report: Report): string | undefined {
    if (/^(#|$)/.test(url) || isExternal(url)) return undefined;
    const file = resolveFile(url, from, this.project, this.#note);
    if (!file) {
      // A route may answer at a path from the root, and a package's fault is not the user's to mend.
      const isOwn = isInside(this.project.root, from) && !/[\\/]node_modules[\\/]/.test(from);
      const code = isOwn && !url.startsWith('/') ? 'style_file_missing' : 'style_url_unresolved';
      return void report(code, offset, { specifier: url });
    }
    const asset = hashedFile(file, readFileSync(file), this.project);
    this.#sheet.assets.push(asset);
    return asset.url + (/\??#.*/s.exec(url)?.[0] ?? '');
  }
}

function parseCss(text: string, report: Report): Root {
  try {
    const root = parse(text, { map: { prev: false } });
    // Neither holds for the file that is written.
    root.walkAtRules(/^charset$/i, (rule) => void rule.remove());
    root.walkComments((comment) => void (/^# source/.test(comment.text) && comment.remove()));
    return root;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const reason = error.reason.replace(/^./, (letter) => letter.toLowerCase());
    report('style_syntax', error.input?.offset ?? 0, { reason });
    return createRoot();
  }
}
