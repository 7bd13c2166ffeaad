import { locationStub } from 'preact-iso/prerender';
import { renderToString } from 'preact-render-to-string';
import { App } from './App.jsx';

export const pages = {
  counter() {
    locationStub('/');
    return renderToString(<App />);
  },
};
