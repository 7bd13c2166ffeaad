export const plugins = () => [
  { name: 'preact-jsx', config: () => ({ oxc: { jsx: { importSource: 'preact' } } }) },
];
