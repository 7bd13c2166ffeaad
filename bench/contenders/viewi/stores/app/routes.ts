import { defineRoutes } from 'viewi/server';
import { CartPage } from './CartPage.js';

export default defineRoutes((router) => {
  router.get('/', CartPage);
});
