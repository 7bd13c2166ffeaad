<script module>
  class Row {
    constructor(id, label) {
      this.id = id;
      this.label = $state(label);
    }
  }

  const toRow = (id, label) => new Row(id, label);
</script>

<script>
  import { makeRows } from '../../../data/rows.js';

  let rows = $state.raw([]);
  let selected = $state(0);

  function update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !';
  }
</script>

<main>
  <button id="create" onclick={() => (rows = makeRows(1000, toRow))}>Create</button>
  <button id="create-many" onclick={() => (rows = makeRows(10000, toRow))}>Create many</button>
  <button id="append" onclick={() => (rows = rows.concat(makeRows(1000, toRow)))}>Append</button>
  <button id="update" onclick={update}>Update</button>
  <button id="swap" onclick={() => (rows = rows.with(1, rows[998]).with(998, rows[1]))}>Swap</button>
  <button id="clear" onclick={() => (rows = [])}>Clear</button>
  <table>
    <tbody>
      {#each rows as row (row)}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions, a11y_missing_attribute -->
        <tr class:selected={row.id === selected}>
          <td>{row.id}</td>
          <td><a class="select" onclick={() => (selected = row.id)}>{row.label}</a></td>
          <td><a class="remove" onclick={() => (rows = rows.toSpliced(rows.indexOf(row), 1))}><span>x</span></a></td>
          <td></td>
        </tr>
      {/each}
    </tbody>
  </table>
</main>
