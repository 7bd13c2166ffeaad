import { renderToString } from 'react-dom/server';
import { Cards, Records, Tree } from './content.jsx';
import { Items } from './Items.jsx';
import { List } from './List.jsx';

const pageOf = (Page) => (props) => renderToString(<Page {...props} />);

export const pages = {
  cards: pageOf(Cards),
  tree: pageOf(Tree),
  records: pageOf(Records),
  items: pageOf(Items),
  list: pageOf(List),
};
