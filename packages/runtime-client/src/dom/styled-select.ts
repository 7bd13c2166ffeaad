import { SELECT_STAND_IN } from '../../../core/src/html/plan.js';
import { parse, type Template } from './template.js';

/**
 * For a template whose `<select>` holds more than options. Older parsers drop the rest, and the plan
 * would then lead nowhere. So the markup has a stand-in, which becomes the `<select>` once parsed.
 */
export function withStyledSelects(source: Template): Template {
  return { ...source, parse: parseStandIns };
}

function parseStandIns(html: string, namespace: string): DocumentFragment {
  const fragment = parse(html, namespace);
  restoreSelects(fragment);
  return fragment;
}

function restoreSelects(fragment: DocumentFragment): void {
  for (const standIn of fragment.querySelectorAll(`[${SELECT_STAND_IN}]`)) {
    const select = standIn.ownerDocument.createElement('select');
    standIn.removeAttribute(SELECT_STAND_IN);
    for (const attribute of [...standIn.attributes]) {
      select.setAttributeNode(standIn.removeAttributeNode(attribute));
    }
    select.append(...standIn.childNodes);
    standIn.replaceWith(select);
  }
  for (const { content } of fragment.querySelectorAll('template')) {
    if (content) restoreSelects(content);
  }
}
