// What the visitor has done to the page, and no component knows of: focus, typing and scrolling.

const scrolled = new Set<Element>();
addEventListener(
  'scroll',
  ({ target }) => void (target instanceof Element && scrolled.add(target)),
  { capture: true, passive: true },
);

/** The returned function gives that state to the elements that have taken the old ones' places. */
export function rememberVisitorState(): () => void {
  const before = elementsByKind();
  const focused = document.activeElement as HTMLInputElement | null;
  const { selectionStart, selectionEnd, selectionDirection } = focused ?? {};
  const positions = [...scrolled]
    .filter((element) => element.isConnected)
    .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }));
  const page = { left: scrollX, top: scrollY };
  scrolled.clear();

  return () => {
    const successors = pairUp(before, elementsByKind());
    const current = (element: Element): Element | undefined =>
      element.isConnected ? element : successors.get(element);

    for (const [old, fresh] of successors)
      copyEntries(old as HTMLInputElement, fresh as HTMLInputElement);
    const target = focused && (current(focused) as HTMLInputElement | undefined);
    if (target && target !== document.activeElement) {
      target.focus({ preventScroll: true });
      if (typeof selectionStart === 'number') {
        target.setSelectionRange(selectionStart, selectionEnd!, selectionDirection ?? undefined);
      }
    }
    for (const { element, left, top } of positions) {
      const successor = current(element);
      successor?.scrollTo({ left, top, behavior: 'instant' });
      if (successor) scrolled.add(successor);
    }
    scrollTo({ ...page, behavior: 'instant' });
  };
}

function elementsByKind(): Map<string, Element[]> {
  const kinds = new Map<string, Element[]>();
  for (const element of document.body.querySelectorAll('*')) {
    const names = ['id', 'name', 'type'].map((name) => element.getAttribute(name));
    const kind = `${element.localName} ${names.join(' ')}`;
    if (!kinds.get(kind)?.push(element)) kinds.set(kind, [element]);
  }
  return kinds;
}

/** Pairs the elements that have gone with the new ones of their kind, in the order of the page. */
function pairUp(
  before: Map<string, Element[]>,
  after: Map<string, Element[]>,
): Map<Element, Element> {
  const successors = new Map<Element, Element>();
  for (const [kind, old] of before) {
    const known = new Set(old);
    const gone = old.filter((element) => !element.isConnected);
    const added = after.get(kind)?.filter((element) => !known.has(element)) ?? [];
    gone.slice(0, added.length).forEach((element, index) => successors.set(element, added[index]));
  }
  return successors;
}

/** A control whose default has changed shows what its template or its model now says. */
function copyEntries(old: HTMLInputElement, fresh: HTMLInputElement): void {
  if (old.localName === 'details' && old.hasAttribute('open')) fresh.setAttribute('open', '');
  else if (old.localName === 'option') {
    const [was, is] = [old, fresh] as unknown as HTMLOptionElement[];
    if (was.selected && was.value === is.value) is.selected = true;
  } else if (!/^(input|textarea)$/.test(old.localName)) return;
  else if (old.type === 'file') fresh.files = old.files;
  else if (/^(checkbox|radio)$/.test(old.type)) {
    if (old.defaultChecked === fresh.defaultChecked) fresh.checked = old.checked;
  } else if (old.defaultValue === fresh.defaultValue && old.value !== old.defaultValue) {
    fresh.value = old.value;
  }
}
