import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Cards from './Cards.vue';
import Items from './Items.vue';
import List from './List.vue';
import Records from './Records.vue';
import Tree from './Tree.vue';

const pageOf = (component) => (props) => renderToString(createSSRApp(component, props));

export const pages = {
  cards: pageOf(Cards),
  tree: pageOf(Tree),
  records: pageOf(Records),
  items: pageOf(Items),
  list: pageOf(List),
};
