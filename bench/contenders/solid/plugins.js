import solid from 'vite-plugin-solid';

export const plugins = () => [solid({ ssr: true })];
