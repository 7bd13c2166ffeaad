import { defineConfig } from 'viewi/server';

// A profile needs the functions' names.
export default defineConfig({ minify: !process.env.BENCH_PROFILE });
