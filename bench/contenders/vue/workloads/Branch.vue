<script setup>
import Branch from './Branch.vue';
import Panel from './Panel.vue';

defineProps(['node']);
</script>

<template>
  <Panel :title="node.label">
    <Branch v-for="child in node.children" :key="child.label" :node="child" />
  </Panel>
</template>
