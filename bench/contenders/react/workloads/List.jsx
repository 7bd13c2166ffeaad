import { memo, useCallback, useState } from 'react';
import { makeRows } from '../../../data/rows.js';

const Row = memo(function Row({ row, isSelected, select, remove }) {
  return (
    <tr className={isSelected ? 'selected' : undefined}>
      <td>{row.id}</td>
      <td>
        <a className="select" onClick={() => select(row.id)}>
          {row.label}
        </a>
      </td>
      <td>
        <a className="remove" onClick={() => remove(row)}>
          <span>x</span>
        </a>
      </td>
      <td />
    </tr>
  );
});

export function List() {
  const [rows, setRows] = useState([]);
  const [selected, setSelected] = useState(0);

  const remove = useCallback((row) => setRows((all) => all.toSpliced(all.indexOf(row), 1)), []);
  const update = () =>
    setRows(rows.map((row, index) => (index % 10 ? row : { id: row.id, label: `${row.label} !` })));

  return (
    <main>
      <button id="create" onClick={() => setRows(makeRows(1000))}>
        Create
      </button>
      <button id="create-many" onClick={() => setRows(makeRows(10000))}>
        Create many
      </button>
      <button id="append" onClick={() => setRows(rows.concat(makeRows(1000)))}>
        Append
      </button>
      <button id="update" onClick={update}>
        Update
      </button>
      <button id="swap" onClick={() => setRows(rows.with(1, rows[998]).with(998, rows[1]))}>
        Swap
      </button>
      <button id="clear" onClick={() => setRows([])}>
        Clear
      </button>
      <table>
        <tbody>
          {rows.map((row) => (
            <Row
              key={row.id}
              row={row}
              isSelected={row.id === selected}
              select={setSelected}
              remove={remove}
            />
          ))}
        </tbody>
      </table>
    </main>
  );
}
