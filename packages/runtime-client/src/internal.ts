// What compiled classes and templates import in the browser. Unstable: only the compiler may rely on it.
export * from '../../core/src/internal.js';
export { delayRender } from './blocks/delay-render.js';
export { dormant, whenIdle, whenVisible } from './blocks/dormant.js';
export { dynamic, registerView } from './blocks/dynamic.js';
export { errorBoundary } from './blocks/error-boundary.js';
export { foreachBlock } from './blocks/foreach.js';
export { ifBlock } from './blocks/if.js';
export { portal, portalOutlet } from './blocks/portal.js';
export { rawHtml } from './blocks/raw-html.js';
export { slot } from './blocks/slot.js';
export { component } from './components/component.js';
export { restoreModel } from './components/model.js';
export { startWithHooks } from './components/hooks.js';
export { uidRegion } from './components/uid.js';
export { mayDescend } from './components/recursion.js';
export { setRef } from './components/refs.js';
export { enableWatch } from './components/watch.js';
export { setAttribute, setText } from './dom/bindings.js';
export { delegate, listen, listenToImage } from './dom/events.js';
export { inTurn, once, onlyIf } from './dom/modifiers.js';
export { selectFromSpread, textareaFromSpread } from './dom/spread-controls.js';
export { modelControl } from './dom/model/control.js';
export { modelInput } from './dom/model/input.js';
export { modelSelect } from './dom/model/select.js';
export { setChoice, setCustom, setState, setTextarea } from './dom/properties.js';
export { around, clear } from './dom/region.js';
export { setSpread } from './dom/spread.js';
export { withStyledSelects } from './dom/styled-select.js';
export { close, open, template } from './dom/template.js';
export { assets, documentBlock } from './page/document.js';
export { hydratePage } from './page/page.js';
export { mountStandalone } from './page/standalone.js';
export { read } from './reactivity/cell.js';
export { enableCollections } from './reactivity/collections.js';
export { effect, follow } from './reactivity/effect.js';
export {
  accessorFields,
  componentFields,
  fieldCell,
  fieldIs,
  modelFields,
  readField,
  writeField,
} from './reactivity/fields.js';
export { enableObjects } from './reactivity/objects.js';
export { same } from './reactivity/views.js';
export { cssBundle } from './styles/bundle.js';
export { styledDynamic, useStyles } from './styles/scoped.js';
export { defineStyles, fetchStyles } from './styles/sheets.js';
