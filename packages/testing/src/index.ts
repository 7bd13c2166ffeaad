export { mount, type Mounted, type MountOptions } from './mount.js';
export type { Answer, Answers, RenderOptions } from './options.js';
export { viewi } from './plugin/index.js';
export { renderToString } from './render-to-string.js';
export { replace, type Replacement } from './stage/replacements.js';
