import { hydrate } from 'preact';
import { readPageState } from '../../../data/page-state.js';
import { Items } from './Items.jsx';
import { List } from './List.jsx';

const { name, props } = readPageState();
hydrate(name === 'items' ? <Items {...props} /> : <List />, document.getElementById('app'));
dispatchEvent(new Event('hydrated'));
