<script setup>
import Branch from './Branch.vue';

defineProps(['root']);
</script>

<template>
  <main>
    <Branch :node="root" />
  </main>
</template>
