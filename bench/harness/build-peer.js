// Builds the application in the current folder with Vite, for the server and for the browser.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createBuilder } from 'vite';

const { plugins } = await import(pathToFileURL('../plugins.js'));
const entry = (name) => [`${name}.js`, `${name}.jsx`].find((file) => existsSync(file));

// Marko has no entry for the browser: its plugin finds them while it builds for the server.
const client = entry('client') && {
  input: entry('client'),
  output: { entryFileNames: 'client.js' },
};

const builder = await createBuilder({
  configFile: false,
  plugins: plugins(),
  environments: {
    ssr: { build: { outDir: 'dist/server', ssr: entry('server') } },
    client: {
      build: { outDir: 'dist/public', modulePreload: { polyfill: false }, rolldownOptions: client },
    },
  },
});
await builder.build(builder.environments.ssr);
await builder.build(builder.environments.client);
