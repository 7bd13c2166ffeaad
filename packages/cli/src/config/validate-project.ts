import { existsSync } from 'node:fs';
import { isInside, relativePath } from '../../../compiler/src/source/paths.js';
import { isInstalled } from '../build/bundling/externals.js';
import type { Project } from './project.js';
import type { ConfigProblem } from './validate-config.js';

/** Settings that are well formed, but do not fit the files or each other. */
export function validateProject(project: Project): ConfigProblem[] {
  const { root, appDirectory, publicDirectory, outDirectory, serverFile } = project;
  const problems: ConfigProblem[] = [];

  const overlaps = (folder: string): boolean =>
    isInside(outDirectory, folder) || isInside(folder, outDirectory);
  const holdsSource = [root, serverFile].some((path) => path && isInside(outDirectory, path));
  if (holdsSource || overlaps(appDirectory) || overlaps(publicDirectory)) {
    problems.push({
      key: 'folders.dist',
      problem: "overlaps the project's own files, which a build would overwrite or publish",
      fix: "Give the build a folder of its own, such as 'dist'.",
    });
  }
  if ([root, appDirectory, serverFile].some((path) => path && isInside(publicDirectory, path))) {
    problems.push({
      key: 'folders.public',
      problem: 'holds source code, which anyone could then download',
      fix: "Give public files a folder of their own, such as 'public'.",
    });
  }
  if (serverFile && !existsSync(serverFile)) {
    problems.push({
      key: 'server',
      problem: `names ${relativePath(root, serverFile)}, which does not exist`,
      fix: 'Correct the path, or set it to false.',
    });
  }
  for (const name of project.use.filter((name) => !isInstalled(name, root))) {
    problems.push({
      key: 'use',
      problem: `names the package "${name}", which is not installed`,
      fix: 'Install it, or take it off the list.',
    });
  }
  return problems;
}
