/** `packages` are those whose versions the results record. */
export const CONTENDERS = {
  viewi: { title: 'Viewi', packages: [] },
  svelte: { title: 'Svelte', packages: ['svelte', '@sveltejs/kit', '@sveltejs/adapter-node'] },
  solid: { title: 'Solid', packages: ['solid-js', '@solidjs/router'] },
  marko: { title: 'Marko', packages: ['marko'] },
  vue: { title: 'Vue', packages: ['vue', 'vue-router'] },
  react: { title: 'React', packages: ['react', 'react-router'] },
  preact: { title: 'Preact', packages: ['preact', 'preact-render-to-string', 'preact-iso'] },
  limit: { title: 'Hand-written', packages: [] },
};

export function isPeer(name) {
  return name !== 'viewi' && name !== 'limit';
}
