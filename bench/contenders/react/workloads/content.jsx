import { addToCart } from '../../../data/cart.js';

function Card({ product }) {
  return (
    <article className="card">
      <img src={product.image} alt="" loading="lazy" />
      <h2>
        <a href={`/product/${product.id}`}>{product.name}</a>
      </h2>
      <p>{product.description}</p>
      <b className="price">{product.price}</b>
      {product.onSale && <span className="sale">Sale</span>}
      <button onClick={() => addToCart(product.id)}>Add to cart</button>
    </article>
  );
}

export function Cards({ products }) {
  return (
    <main>
      {products.map((product) => (
        <Card key={product.id} product={product} />
      ))}
    </main>
  );
}

function Panel({ title, children }) {
  return (
    <section>
      <h3>{title}</h3>
      <div>{children}</div>
    </section>
  );
}

function Branch({ node }) {
  return (
    <Panel title={node.label}>
      {node.children.map((child) => (
        <Branch key={child.label} node={child} />
      ))}
    </Panel>
  );
}

export function Tree({ root }) {
  return (
    <main>
      <Branch node={root} />
    </main>
  );
}

export function Records({ records }) {
  return (
    <main>
      <table>
        <tbody>
          {records.map((record) => (
            <tr key={record.id}>
              <td>{record.id}</td>
              <td>{record.name}</td>
              <td>{record.team}</td>
              <td>{record.city}</td>
              <td>{record.role}</td>
              <td>{record.note}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </main>
  );
}
