import type { Catalogue } from '../entry.js';

export const build = {
  config_failed: {
    message: 'The configuration could not be read. %reason%',
    fix: 'The file must run on its own, and end with export default defineConfig({ … }).',
  },
  config_invalid: {
    message: 'The setting "%key%" %problem%.',
    fix: '%fix%',
    explanation:
      'A setting in `viewi.config.ts` is unknown, or has a value that cannot be used. [Configuration](configuration.md) lists the settings.',
  },
  file_missing: {
    message: 'There is no %path%.',
    fix: 'Run the command in the project\'s folder, or set "folders.app" in viewi.config.ts. "viewi new ." adds an application to a project.',
  },
  export_missing: {
    message: 'This file has no default export.',
    fix: 'Write "export default" before createApp(…) in app.ts, defineRoutes(…) in routes.ts, and defineConfig(…) in viewi.config.ts.',
  },
  routes_failed: {
    message: 'The routes could not be read. %reason%',
    fix: 'The build runs routes.ts, and the top level of what it imports. Move code that needs a secret, a database or a browser into a function or a *.server.ts file.',
  },
  route_invalid: {
    explanation:
      'The router refused a route, such as one with a malformed pattern or a name that is taken. The message says why.',
    message: '%reason%',
    fix: 'Correct the route, or the section that it is in.',
  },
  route_unreachable: {
    severity: 'warning',
    message: '%route% is never reached, because %earlier% matches first.',
    fix: 'Move it above that route, give it a .priority(1), or constrain the earlier one.',
  },
  route_server_value: {
    message: 'The page route %route% uses a value from a *.server.ts file.',
    fix: "A page route's pattern, name and defaults are sent to the browser. Take the value from an ordinary file.",
  },
  route_default_opaque: {
    message: 'The default "%key%" of %route% cannot be sent to the browser.',
    fix: 'Use a value that JSON can hold, and that does not come from a *.server.ts file.',
  },
  route_class_hidden: {
    message: 'The browser needs the class %name% for this route, but cannot import it.',
    fix: 'Guards run on both sides. Export the class from a file of its own in the app folder, and not from a *.server.ts file.',
  },
  route_page_unknown: {
    message: 'The page %name% is not a component of this application.',
    fix: 'Export it from a file of its own in the app folder, beside its template, or list its package under "use" in viewi.config.ts.',
  },
  import_server_only: {
    message:
      'Code that the browser gets imports "%specifier%", which is for the server only: %chain%',
    fix: 'Call a route through HttpClient instead. If only a type is needed, write "import type".',
  },
  import_browser_only: {
    message: '"%specifier%" cannot be loaded on the server, where this file runs too: %reason%.',
    fix: 'Load it in rendered() or an event handler, with await import(\'%specifier%\'). For its types, write "import type".',
  },
  import_stylesheet: {
    message: 'A script cannot import the stylesheet "%specifier%".',
    fix: 'Put <CssBundle links="%specifier%" /> in a template. A stylesheet that has its component\'s name needs neither.',
  },
  import_stylesheet_ignored: {
    severity: 'warning',
    message: 'This package imports the stylesheet "%specifier%", which is left out.',
    fix: 'If the page needs it, name it in a <CssBundle>, by its path in the package.',
  },
  bundle_failed: {
    message: '%text%',
    fix: '%advice%',
    explanation:
      'The bundler, esbuild, refused the code. Most often an import names a file, a package or an export that is not there.',
  },
  bundle_warning: {
    severity: 'warning',
    message: '%text%',
    fix: '%advice%',
    explanation:
      'The bundler, esbuild, found code that is probably a mistake, such as a key that an object has twice.',
  },
  output_commonjs: {
    message: 'The build is ES modules, but %folder%/ holds other files of a CommonJS project.',
    fix: "Give the build a folder of its own in viewi.config.ts: folders: { dist: 'viewi-dist' }.",
  },
} satisfies Catalogue;
