<script setup>
import { ref } from 'vue';

defineProps(['item']);
const likes = ref(0);
</script>

<template>
  <tr :class="{ liked: likes > 0 }">
    <td>{{ item.id }}</td>
    <td>{{ item.name }}</td>
    <td>
      <button @click="likes++">{{ likes }}</button>
    </td>
  </tr>
</template>
