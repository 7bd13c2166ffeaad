// Concatenation with no components and no markers: what is left when a framework costs nothing.
function escape(text, special, entity) {
  if (text.indexOf('&') < 0 && text.indexOf(special) < 0) return text;
  const specialCode = special.charCodeAt(0);
  let escaped = '';
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code !== 38 && code !== specialCode) continue;
    escaped += text.slice(start, index) + (code === 38 ? '&amp;' : entity);
    start = index + 1;
  }
  return escaped + text.slice(start);
}

const text = (value) => escape(value, '<', '&lt;');
const attribute = (value) => escape(value, '"', '&quot;');

function cards({ products }) {
  let html = '<main>';
  for (const { id, name, description, image, price, onSale } of products) {
    html += `<article class="card"><img src="${attribute(image)}" alt="" loading="lazy"><h2><a href="/product/${id}">${text(name)}</a></h2><p>${text(description)}</p><b class="price">${price}</b>${onSale ? '<span class="sale">Sale</span>' : ''}<button>Add to cart</button></article>`;
  }
  return `${html}</main>`;
}

function branch(node) {
  let html = `<section><h3>${text(node.label)}</h3><div>`;
  for (const child of node.children) html += branch(child);
  return `${html}</div></section>`;
}

const table = (rows) => `<main><table><tbody>${rows}</tbody></table></main>`;

function records({ records }) {
  let html = '';
  for (const { id, name, team, city, role, note } of records) {
    html += `<tr><td>${id}</td><td>${text(name)}</td><td>${text(team)}</td><td>${text(city)}</td><td>${text(role)}</td><td>${text(note)}</td></tr>`;
  }
  return table(html);
}

function items({ items }) {
  let html = '';
  for (const { id, name } of items) {
    html += `<tr><td>${id}</td><td>${text(name)}</td><td><button>0</button></td></tr>`;
  }
  return table(html);
}

const list = () => `<main>
  <button id="create">Create</button>
  <button id="create-many">Create many</button>
  <button id="append">Append</button>
  <button id="update">Update</button>
  <button id="swap">Swap</button>
  <button id="clear">Clear</button>
  <table><tbody></tbody></table>
</main>`;

const tree = ({ root }) => `<main>${branch(root)}</main>`;

export const pages = { cards, tree, records, items, list };
