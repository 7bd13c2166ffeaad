import { useState } from 'react';

function Item({ item }) {
  const [likes, setLikes] = useState(0);
  return (
    <tr className={likes > 0 ? 'liked' : undefined}>
      <td>{item.id}</td>
      <td>{item.name}</td>
      <td>
        <button onClick={() => setLikes(likes + 1)}>{likes}</button>
      </td>
    </tr>
  );
}

export function Items({ items }) {
  return (
    <main>
      <table>
        <tbody>
          {items.map((item) => (
            <Item key={item.id} item={item} />
          ))}
        </tbody>
      </table>
    </main>
  );
}
