import { loadProject } from '../../../cli/src/config/load-project.js';
import { compile } from '../../../compiler/src/index.js';
import { fromViteId, toViteId } from './module-ids.js';
import { TestModules, type ViteModule } from './test-modules.js';

/** Keeps an application compiled while its files change. */
export class TestProject {
  readonly #root: string;
  #current: Promise<TestModules> | undefined;
  #previous: TestModules | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  refresh(): void {
    this.#current = undefined;
  }

  async resolve(specifier: string, importer: string = ''): Promise<string | undefined> {
    if (!specifier.startsWith('viewi:')) return undefined;
    const target = fromViteId(importer)?.target ?? 'client';
    const found = (await this.#modules()).resolve(specifier);
    return found && toViteId({ ...found, target });
  }

  async load(id: string, warn: (text: string) => void): Promise<ViteModule | undefined> {
    return (await this.#modules()).load(id, warn);
  }

  #modules(): Promise<TestModules> {
    return (this.#current ??= loadProject(this.#root).then(({ root, appDirectory, use }) => {
      const previous = this.#previous?.compilation;
      const compilation = compile({ root, appDirectory, use, development: true, previous });
      return (this.#previous = new TestModules(compilation));
    }));
  }
}
