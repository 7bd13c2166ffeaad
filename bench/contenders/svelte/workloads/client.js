import { flushSync, hydrate } from 'svelte';
import { readPageState } from '../../../data/page-state.js';
import Items from './Items.svelte';
import List from './List.svelte';

const { name, props } = readPageState();
hydrate(name === 'items' ? Items : List, { target: document.getElementById('app'), props });
flushSync();
dispatchEvent(new Event('hydrated'));
