import { createSSRApp } from 'vue';
import { createRouter, RouterView } from 'vue-router';
import Counter from './Counter.vue';

const routes = [
  { path: '/', component: Counter },
  { path: '/about', component: () => import('./About.vue') },
];

export function createApp(history) {
  const router = createRouter({ history, routes });
  return { app: createSSRApp(RouterView).use(router), router };
}
