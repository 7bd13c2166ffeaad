import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** The other packages that each package may import, and where its code runs. */
const PACKAGES = {
  core: { imports: [], runsIn: ['node', 'browser'] },
  compiler: { imports: ['core'], runsIn: ['node'] },
  'runtime-server': { imports: ['core'], runsIn: ['node'] },
  'runtime-client': { imports: ['core'], runsIn: ['browser'] },
  cli: { imports: ['core', 'compiler', 'runtime-server'], runsIn: ['node'] },
  // It runs in Node with a simulated DOM, and so has the globals of both.
  testing: { imports: ['core', 'compiler', 'runtime-server', 'runtime-client', 'cli'], runsIn: [] },
};

// Newer versions of Node have some of the browser's globals, but Node 20 does not.
const NOT_IN_NODE_20 = ['navigator', 'Navigator', 'localStorage', 'sessionStorage', 'WebSocket'];
const BROWSER_ONLY = [...namesOnlyIn(globals.browser, globals.node), ...NOT_IN_NODE_20];
const NODE_ONLY = namesOnlyIn(globals.node, globals.browser);

const NODE_MODULES = `^(node:.*|${builtinModules.join('|')})$`;
const COMPILER_LIBRARIES = '^(typescript|esbuild|parse5|magic-string)(/|$)';

function namesOnlyIn(environment, other) {
  return Object.keys(environment).filter((name) => !(name in other));
}

/** Refuses these specifiers in `import()` too, which `no-restricted-imports` does not see. */
function forbidImports(patterns) {
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-syntax': ['error', ...dynamic],
  };
}

function boundariesOf([name, { imports, runsIn }]) {
  const others = Object.keys(PACKAGES).filter((other) => ![name, ...imports].includes(other));
  const patterns = [{ regex: '^viewi(/|$)', message: 'Packages import each other by path.' }];
  const foreignGlobals = [];

  if (others.length > 0) {
    patterns.push({
      regex: `(^|/)(${others.join('|')})/src/`,
      message: `${name} may import ${imports.join(', ') || 'no other package'}.`,
    });
  }
  if (name !== 'compiler' && !imports.includes('compiler')) {
    patterns.push({ regex: COMPILER_LIBRARIES, message: 'Production never loads the compiler.' });
  }
  if (runsIn.includes('browser')) {
    const message = `${name} runs in the browser, which has nothing of Node.`;
    patterns.push({ regex: NODE_MODULES, message });
    foreignGlobals.push(...NODE_ONLY.map((global) => ({ name: global, message })));
  }
  if (runsIn.includes('node')) {
    const message = `${name} runs in Node, which has no DOM.`;
    foreignGlobals.push(...BROWSER_ONLY.map((global) => ({ name: global, message })));
  }

  return {
    files: [`packages/${name}/src/**`],
    rules: { ...forbidImports(patterns), 'no-restricted-globals': ['error', ...foreignGlobals] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.viewi/', 'tests/compatibility/*/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.nodeBuiltin } },
  {
    files: ['bench/{contenders,data,in-page}/**/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['packages/**/*.ts', 'demo-app/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  Object.entries(PACKAGES).map(boundariesOf),
  {
    files: ['demo-app/**', 'packages/cli/templates/**'],
    rules: forbidImports([
      {
        regex: '^viewi/internal/|(^|/)(packages|dist)/',
        message: 'An application uses the public API alone.',
      },
    ]),
  },
);
