// What both generated apps consist of, whatever the framework.

/** A page and the cards that it shows. */
const COMPONENTS_PER_PAGE = 20;
/** The layout and the badge, which every page uses. */
const SHARED_COMPONENTS = 2;
const KINDS = ['counter', 'list', 'form'];

export const SMALLEST_APP = SHARED_COMPONENTS + 2;

/** Texts in the first card of the first page, which the benchmark edits. */
export const MARKS = { template: 'template-mark', class: 'class-mark' };

/** The pages of an app that has exactly `components` components. */
export function planPages(components) {
  const pages = [];
  for (let index = 0; index < components - SHARED_COMPONENTS; index++) {
    if (index % COMPONENTS_PER_PAGE === 0) {
      const number = pages.length;
      pages.push({ name: `Page${number}`, path: number ? `/page-${number}` : '/', cards: [] });
      continue;
    }
    pages.at(-1).cards.push({
      name: `Card${index}`,
      kind: KINDS[(index - 1) % KINDS.length],
      heading: index === 1 ? MARKS.template : `Heading ${index}`,
      note: index === 1 ? MARKS.class : `Note ${index}`,
    });
  }
  return pages;
}
