import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  // plotly's source expects Node's `global`.
  define: { global: 'globalThis' },
  plugins: [react()],
  build: { chunkSizeWarningLimit: 2000 },
  test: { include: ['src/**/*.test.ts', 'tests/**/*.test.ts'], testTimeout: 120_000 },
});
