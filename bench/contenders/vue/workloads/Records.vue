<script setup>
defineProps(['records']);
</script>

<template>
  <main>
    <table>
      <tbody>
        <tr v-for="record in records" :key="record.id">
          <td>{{ record.id }}</td>
          <td>{{ record.name }}</td>
          <td>{{ record.team }}</td>
          <td>{{ record.city }}</td>
          <td>{{ record.role }}</td>
          <td>{{ record.note }}</td>
        </tr>
      </tbody>
    </table>
  </main>
</template>
