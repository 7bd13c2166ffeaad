import { defineConfig } from 'viewi/server';

export default defineConfig({ minify: true });
