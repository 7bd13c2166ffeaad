import { makeRows } from '../../../data/rows.js';

const ROW =
  '<tr><td> </td><td><a class="select"> </a></td><td><a class="remove"><span>x</span></a></td><td></td></tr>';

export function startList(body) {
  const template = document.createElement('template');
  template.innerHTML = ROW;
  const model = template.content.firstChild;
  let rows = [];
  let selected;

  function toRow(id, label) {
    const element = model.cloneNode(true);
    const idCell = element.firstChild;
    const text = idCell.nextSibling.firstChild.firstChild;
    idCell.firstChild.data = id;
    text.data = label;
    body.appendChild(element);
    return { element, text, label };
  }

  function create(count) {
    body.textContent = '';
    rows = makeRows(count, toRow);
  }

  const actions = {
    create: () => create(1000),
    'create-many': () => create(10000),
    append: () => rows.push(...makeRows(1000, toRow)),
    clear: () => create(0),
    update() {
      for (let index = 0; index < rows.length; index += 10) {
        rows[index].text.data = rows[index].label += ' !';
      }
    },
    swap() {
      const [first, second] = [rows[1], rows[998]];
      const afterSecond = second.element.nextSibling;
      body.insertBefore(second.element, first.element);
      body.insertBefore(first.element, afterSecond);
      [rows[1], rows[998]] = [second, first];
    },
  };
  for (const [id, action] of Object.entries(actions)) document.getElementById(id).onclick = action;

  body.addEventListener('click', ({ target }) => {
    const element = target.closest('tr');
    if (target.closest('.remove')) {
      const index = rows.findIndex((row) => row.element === element);
      rows.splice(index, 1);
      element.remove();
    } else if (target.closest('.select')) {
      if (selected) selected.className = '';
      selected = element;
      element.className = 'selected';
    }
  });
}
