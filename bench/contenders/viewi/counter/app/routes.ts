import { defineRoutes } from 'viewi/server';
import About from './About.html';
import { Counter } from './Counter.js';

export default defineRoutes((router) => {
  router.get('/', Counter);
  router.get('/about', About);
});
