import { useLayoutEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { readPageState } from '../../../data/page-state.js';
import { Items } from './Items.jsx';
import { List } from './List.jsx';

function App({ name, props }) {
  useLayoutEffect(() => void dispatchEvent(new Event('hydrated')), []);
  return name === 'items' ? <Items {...props} /> : <List />;
}

hydrateRoot(document.getElementById('app'), <App {...readPageState()} />);
