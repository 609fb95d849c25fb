import type { Plugin } from 'vite';

const SHORTHANDS = /^export const \{[^}]*\} = Clipper;/m;

/** Clipper's index unpacks one object of all its shorthands, which keeps the whole library. The app uses its classes. */
export function onlyUsedClipper(): Plugin {
  return {
    name: 'only-used-clipper',
    apply: 'build',
    transform: {
      filter: { id: /clipper2-ts[\\/]dist[\\/]index\.js$/ },
      handler: (code) => ({ code: code.replace(SHORTHANDS, ''), map: null }),
    },
  };
}
