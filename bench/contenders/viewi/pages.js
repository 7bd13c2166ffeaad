// `renderToString` leaves out the hydration markers, so this makes the calls that a request makes.
import { Container, encodePieces, render } from 'viewi/internal/server';
import app, { Cards, Records, Tree } from './workloads/dist/app.js';

const { views } = app.site.built;
const page = { assets: () => '' };

const pageOf = (type) => async (props) =>
  encodePieces(await render(type, { views, container: new Container(), props, page }));

export const pages = { cards: pageOf(Cards), tree: pageOf(Tree), records: pageOf(Records) };
