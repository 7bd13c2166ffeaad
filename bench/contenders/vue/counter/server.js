import { createMemoryHistory } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import { createApp } from './app.js';

export const pages = {
  async counter() {
    const { app, router } = createApp(createMemoryHistory());
    await router.push('/');
    return renderToString(app);
  },
};
