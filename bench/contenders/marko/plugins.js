import marko from '@marko/vite';

export const plugins = () => [marko()];
