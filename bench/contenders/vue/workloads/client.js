import { createSSRApp } from 'vue';
import { readPageState } from '../../../data/page-state.js';
import Items from './Items.vue';
import List from './List.vue';

const { name, props } = readPageState();
createSSRApp(name === 'items' ? Items : List, props).mount('#app');
dispatchEvent(new Event('hydrated'));
