// What compiled templates import on the server. Unstable: only the compiler may rely on it.
export { loopEntries } from '../../core/src/component/loop.js';
export * from '../../core/src/internal.js';
export { libraryClass } from './kernel/injection/library-class.js';
export { createProxy, enableProxies } from './kernel/injection/proxy.js';
export {
  assets,
  delayRender,
  errorBoundary,
  portal,
  portalOutlet,
  rawHtml,
} from './rendering/built-ins.js';
export { component, NO_SLOTS } from './rendering/component.js';
export {
  checkedAttribute,
  insideSelect,
  optionText,
  selectedAttribute,
  withInputModel,
} from './rendering/controls.js';
export { dynamic } from './rendering/dynamic.js';
export { attribute, attributes, escapeAttribute, escapeText } from './rendering/escape.js';
export { dropped, droppingResult, kept } from './rendering/floating-promises.js';
export { descend, keepShort } from './rendering/frame.js';
export { render } from './rendering/render.js';
export { cssBundle, scopedLinks, withStyles } from './rendering/styles.js';
export { encodePieces } from './http/encode-pieces.js';
