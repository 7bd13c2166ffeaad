import { createSignal, For } from 'solid-js';

function Item(props) {
  const [likes, setLikes] = createSignal(0);
  return (
    <tr classList={{ liked: likes() > 0 }}>
      <td>{props.item.id}</td>
      <td>{props.item.name}</td>
      <td>
        <button onClick={() => setLikes(likes() + 1)}>{likes()}</button>
      </td>
    </tr>
  );
}

export function Items(props) {
  return (
    <main>
      <table>
        <tbody>
          <For each={props.items}>{(item) => <Item item={item} />}</For>
        </tbody>
      </table>
    </main>
  );
}
