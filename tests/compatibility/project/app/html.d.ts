// A template with no class is imported by its own name: `import About from './About.html'`.
declare module '*.html' {
  const component: import('viewi').ComponentClass;
  export default component;
}
