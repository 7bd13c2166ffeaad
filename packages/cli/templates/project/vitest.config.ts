import { viewi } from 'viewi/testing';
import { defineConfig } from 'vitest/config';

export default defineConfig({ plugins: [viewi()] });
