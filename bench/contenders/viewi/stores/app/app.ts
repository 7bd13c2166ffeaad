import { createApp } from 'viewi/server';
import routes from './routes.js';

export default createApp({ routes });
