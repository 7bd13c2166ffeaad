import { For, Show } from 'solid-js';
import { addToCart } from '../../../data/cart.js';

function Card(props) {
  return (
    <article class="card">
      <img src={props.product.image} alt="" loading="lazy" />
      <h2>
        <a href={`/product/${props.product.id}`}>{props.product.name}</a>
      </h2>
      <p>{props.product.description}</p>
      <b class="price">{props.product.price}</b>
      <Show when={props.product.onSale}>
        <span class="sale">Sale</span>
      </Show>
      <button onClick={() => addToCart(props.product.id)}>Add to cart</button>
    </article>
  );
}

export function Cards(props) {
  return (
    <main>
      <For each={props.products}>{(product) => <Card product={product} />}</For>
    </main>
  );
}

function Panel(props) {
  return (
    <section>
      <h3>{props.title}</h3>
      <div>{props.children}</div>
    </section>
  );
}

function Branch(props) {
  return (
    <Panel title={props.node.label}>
      <For each={props.node.children}>{(child) => <Branch node={child} />}</For>
    </Panel>
  );
}

export function Tree(props) {
  return (
    <main>
      <Branch node={props.root} />
    </main>
  );
}

export function Records(props) {
  return (
    <main>
      <table>
        <tbody>
          <For each={props.records}>
            {(record) => (
              <tr>
                <td>{record.id}</td>
                <td>{record.name}</td>
                <td>{record.team}</td>
                <td>{record.city}</td>
                <td>{record.role}</td>
                <td>{record.note}</td>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </main>
  );
}
