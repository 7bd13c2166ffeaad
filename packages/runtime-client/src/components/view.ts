import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { Props, PropTypes } from '../../../core/src/component/props.js';
import type { Region } from '../dom/region.js';
import type { Content } from '../dom/template.js';
import type { startWithHooks } from './hooks.js';
import type { Mount } from './mount.js';
import type { uidRegion } from './uid.js';

/** A compiled component. */
export interface View {
  /** A function, since a view's module may run before its class's when the two import each other. */
  type(): ComponentClass;
  render(place: Region, self: object, mount: Mount): void;
  /** Given where props can have names that the compiler has not checked. */
  props?: PropTypes;
  /** Given in development, and in apps that have dynamic tags. */
  name?: string;
  /** These two are given only where needed, so that other apps do not carry their code. */
  start?: typeof startWithHooks;
  uidRegion?: typeof uidRegion;
  /** It always is one element, and may be given a region that lasts only for the call. */
  isElement?: boolean;
  /** Its whole template is one component tag. */
  hasLayout?: boolean;
  /** The component that gives it `<html>`: itself or a layout. */
  document?: string;
  /** It, or a component in its template, depends on the page's scope. */
  isScoped?: boolean;
}

export type Slots = Readonly<Record<string, Content | false | undefined>>;

/** What a component's tag gives it. */
export interface Tag {
  props?(): Props;
  slots?: Slots;
  events?: Readonly<Record<string, (value: unknown, sender?: Mount) => unknown>>;
  ref?(target: object): void;
  /** In development: whose template has the tag, and at what offset. */
  site?: [author: Mount, offset: number];
}
