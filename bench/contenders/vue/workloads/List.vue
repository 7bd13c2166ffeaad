<script setup>
import { ref, shallowRef, triggerRef } from 'vue';
import { makeRows } from '../../../data/rows.js';

const rows = shallowRef([]);
const selected = ref(0);

function update() {
  const all = rows.value;
  for (let index = 0; index < all.length; index += 10) all[index].label += ' !';
  triggerRef(rows);
}
</script>

<template>
  <main>
    <button id="create" @click="rows = makeRows(1000)">Create</button>
    <button id="create-many" @click="rows = makeRows(10000)">Create many</button>
    <button id="append" @click="rows = rows.concat(makeRows(1000))">Append</button>
    <button id="update" @click="update">Update</button>
    <button id="swap" @click="rows = rows.with(1, rows[998]).with(998, rows[1])">Swap</button>
    <button id="clear" @click="rows = []">Clear</button>
    <table>
      <tbody>
        <tr
          v-for="row in rows"
          :key="row.id"
          v-memo="[row.label, row.id === selected]"
          :class="{ selected: row.id === selected }"
        >
          <td>{{ row.id }}</td>
          <td>
            <a class="select" @click="selected = row.id">{{ row.label }}</a>
          </td>
          <td>
            <a class="remove" @click="rows = rows.toSpliced(rows.indexOf(row), 1)"
              ><span>x</span></a
            >
          </td>
          <td></td>
        </tr>
      </tbody>
    </table>
  </main>
</template>
