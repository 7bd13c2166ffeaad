const SIZES = ['tiny', 'small', 'plain', 'large', 'huge', 'narrow', 'wide'];
const COLOURS = ['red', 'amber', 'green', 'blue', 'violet'];
const THINGS = ['kettle', 'lamp', 'chair', 'clock', 'basket', 'mirror', 'rug', 'shelf', 'vase'];

let lastId = 0;

/** New rows for the keyed list. `make` gives a row the shape that a contender prefers. */
export function makeRows(count, make = (id, label) => ({ id, label })) {
  const rows = new Array(count);
  for (let index = 0; index < count; index++) {
    const id = ++lastId;
    rows[index] = make(id, `${SIZES[id % 7]} ${COLOURS[id % 5]} ${THINGS[id % 9]}`);
  }
  return rows;
}
