import { startList } from './list.js';

/** The least that hydration could be: visit each node once, and listen in one place. */
function walkItems(body) {
  const buttons = new Set();
  const walker = document.createTreeWalker(body);
  while (walker.nextNode()) {
    if (walker.currentNode.nodeName === 'BUTTON') buttons.add(walker.currentNode);
  }
  body.addEventListener('click', ({ target }) => {
    if (!buttons.has(target)) return;
    target.firstChild.data++;
    target.closest('tr').className = 'liked';
  });
}

const body = document.querySelector('tbody');
if (body.firstChild) walkItems(body);
else startList(body);
dispatchEvent(new Event('hydrated'));
