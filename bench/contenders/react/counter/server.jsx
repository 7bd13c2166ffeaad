import { renderToString } from 'react-dom/server';
import { StaticRouter } from 'react-router';
import { App } from './App.jsx';

export const pages = {
  counter: () =>
    renderToString(
      <StaticRouter location="/">
        <App />
      </StaticRouter>,
    ),
};
