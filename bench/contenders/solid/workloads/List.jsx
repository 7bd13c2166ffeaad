import { batch, createSelector, createSignal, For } from 'solid-js';
import { makeRows } from '../../../data/rows.js';

function toRow(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

export function List() {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);

  const append = () => setRows((all) => all.concat(makeRows(1000, toRow)));
  const swap = () => setRows((all) => all.with(1, all[998]).with(998, all[1]));
  const remove = (row) => setRows((all) => all.toSpliced(all.indexOf(row), 1));
  const update = () =>
    batch(() => {
      const all = rows();
      for (let index = 0; index < all.length; index += 10) {
        all[index].setLabel((label) => `${label} !`);
      }
    });

  return (
    <main>
      <button id="create" onClick={() => setRows(makeRows(1000, toRow))}>
        Create
      </button>
      <button id="create-many" onClick={() => setRows(makeRows(10000, toRow))}>
        Create many
      </button>
      <button id="append" onClick={append}>
        Append
      </button>
      <button id="update" onClick={update}>
        Update
      </button>
      <button id="swap" onClick={swap}>
        Swap
      </button>
      <button id="clear" onClick={() => setRows([])}>
        Clear
      </button>
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id } = row;
              return (
                <tr class={isSelected(id) ? 'selected' : ''}>
                  <td textContent={id} />
                  <td>
                    <a class="select" onClick={[setSelected, id]} textContent={row.label()} />
                  </td>
                  <td>
                    <a class="remove" onClick={[remove, row]}>
                      <span>x</span>
                    </a>
                  </td>
                  <td />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    </main>
  );
}
