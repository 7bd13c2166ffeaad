// What compiled classes import on both sides. Unstable: only the compiler may rely on it.
export { findProvided, provideAt } from './component/link.js';
export { Container } from './injection/container.js';
export { routeParameter } from './injection/route-parameter.js';
export { guardsOf, runGuards } from './routing/guards.js';
export {
  animationAttribute,
  booleanAttribute,
  customAttribute,
  hiddenAttribute,
  plainAttribute,
  scriptUrlAttribute,
  urlAttribute,
} from './html/attributes.js';
export { addStyle, toggleClass } from './html/class-and-style.js';
export { elementLiterals } from './html/element-literals.js';
export { spreadAttributes } from './html/spread.js';
export { toJson, toText } from './html/text.js';
