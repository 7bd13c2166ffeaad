import { createWebHistory } from 'vue-router';
import { createApp } from './app.js';

const { app, router } = createApp(createWebHistory());
router.isReady().then(() => app.mount('#app'));
