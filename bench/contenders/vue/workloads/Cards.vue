<script setup>
import Card from './Card.vue';

defineProps(['products']);
</script>

<template>
  <main>
    <Card v-for="product in products" :key="product.id" :product="product" />
  </main>
</template>
