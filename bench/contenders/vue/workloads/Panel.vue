<script setup>
defineProps(['title']);
</script>

<template>
  <section>
    <h3>{{ title }}</h3>
    <div><slot /></div>
  </section>
</template>
