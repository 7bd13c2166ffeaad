import { hydrate } from 'solid-js/web';
import { readPageState } from '../../../data/page-state.js';
import { Items } from './Items.jsx';
import { List } from './List.jsx';

const { name, props } = readPageState();
const Page = name === 'items' ? Items : List;
hydrate(() => <Page {...props} />, document.getElementById('app'));
dispatchEvent(new Event('hydrated'));
