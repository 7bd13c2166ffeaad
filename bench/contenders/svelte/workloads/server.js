import { render } from 'svelte/server';
import Cards from './Cards.svelte';
import Items from './Items.svelte';
import List from './List.svelte';
import Records from './Records.svelte';
import Tree from './Tree.svelte';

const pageOf = (component) => (props) => render(component, { props }).body;

export const pages = {
  cards: pageOf(Cards),
  tree: pageOf(Tree),
  records: pageOf(Records),
  items: pageOf(Items),
  list: pageOf(List),
};
