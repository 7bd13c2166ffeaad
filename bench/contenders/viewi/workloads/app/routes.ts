import { defineRoutes } from 'viewi/server';
import { API, makeItems } from '../../../../data/pages.js';
import { Dashboard } from './Dashboard.js';
import { Items } from './Items.js';
import { List } from './List.js';

export default defineRoutes((router) => {
  router.get('/dashboard', Dashboard);
  router.get('/items/{count<int>}', Items);
  router.get('/list', List);

  router.get('/api/user', () => API.user);
  router.get('/api/products', () => API.products);
  router.get('/api/news', () => API.news);
  router.get('/api/items/{count<int>}', ({ params }) => makeItems(Number(params.count)));
});
