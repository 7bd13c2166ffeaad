import { createApp } from 'viewi/server';
import { ErrorPage } from './errors/ErrorPage.js';
import routes from './routes.js';

export default createApp({ routes, errorPage: ErrorPage });
