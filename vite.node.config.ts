import { defineConfig } from 'vite';

/** The command and the library. The app is built beside them, into dist/app. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/index.ts', 'trial-thread': 'src/cli/trial-thread.ts' },
    },
  },
});
