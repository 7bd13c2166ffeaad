import { createApp } from 'viewi/server';
import { ErrorPage } from './errors/ErrorPage.js';
import { MembersBootloader } from './members/MembersBootloader.js';
import { NoticesBootloader } from './notices/NoticesBootloader.js';
import routes from './routes.js';

export default createApp({
  routes,
  bootloaders: [MembersBootloader, NoticesBootloader],
  errorPage: ErrorPage,
});
