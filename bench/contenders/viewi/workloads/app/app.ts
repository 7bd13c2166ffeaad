import { createApp } from 'viewi/server';
import routes from './routes.js';

export { Cards } from './Cards.js';
export { Records } from './Records.js';
export { Tree } from './Tree.js';

export default createApp({ routes });
