<script setup>
import { ref } from 'vue';

const count = ref(0);
</script>

<template>
  <main>
    <button @click="count++">Clicked {{ count }} times</button>
    <RouterLink to="/about">About</RouterLink>
  </main>
</template>
