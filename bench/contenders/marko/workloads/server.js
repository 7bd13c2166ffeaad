import Cards from './cards.marko';
import Items from './items.marko';
import List from './list.marko';
import Records from './records.marko';
import Tree from './tree.marko';

const pageOf = (template) => (input) => template.render(input).toString();

export const pages = {
  cards: pageOf(Cards),
  tree: pageOf(Tree),
  records: pageOf(Records),
  items: pageOf(Items),
  list: pageOf(List),
};
