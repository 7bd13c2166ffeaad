<script setup>
import Item from './Item.vue';

defineProps(['items']);
</script>

<template>
  <main>
    <table>
      <tbody>
        <Item v-for="item in items" :key="item.id" :item="item" />
      </tbody>
    </table>
  </main>
</template>
