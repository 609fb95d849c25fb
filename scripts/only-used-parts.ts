import type { Plugin } from 'vite';

function rewriting(name: string, id: RegExp, rewrite: (code: string) => string): Plugin {
  return {
    name,
    apply: 'build',
    transform: { filter: { id }, handler: (code) => ({ code: rewrite(code), map: null }) },
  };
}

/** Clipper's index unpacks one object of all its shorthands, which keeps the whole library. The app uses its classes. */
export const onlyUsedClipper = (): Plugin =>
  rewriting('only-used-clipper', /clipper2-ts[\\/]dist[\\/]index\.js$/, (code) =>
    code.replace(/^export const \{[^}]*\} = Clipper;/m, ''),
  );

const WRITERS = /^export const (\w+Processor|create\w*JSONSchemaMethod) =/gm;
const LEFT_OUT = '() => { throw new Error("JSON Schema is left out of this build"); }';

/** Every Zod schema carries the code that writes it as JSON Schema, which the app never asks for. */
export const onlyUsedZod = (): Plugin =>
  rewriting('only-used-zod', /zod[\\/]v4[\\/]core[\\/](to-json-schema|json-schema-processors)\.js$/, (code) =>
    code.replace(WRITERS, `export const $1 = () => ${LEFT_OUT}; const unused_$1 =`),
  );
