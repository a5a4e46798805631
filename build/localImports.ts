import type { Plugin } from 'vite';

const SOLVER = /\/src\/(numerics|methods|reference|analysis|findings)\/.*(?<!\.test)\.ts$/;
const NAMED_IMPORT = /^import (\{[^}]*\}) from (".*");$/gm;

/**
 * Vitest turns each use of an import into a call, which slows the solver tenfold. This reads each import once instead,
 * so it must not be given modules that import each other.
 */
export const localImports = (): Plugin => ({
  name: 'local-imports',
  transform(code, id) {
    if (!SOLVER.test(id)) return undefined;
    const local = (_: string, names: string, from: string, at: number): string =>
      `import * as at${at} from ${from}; const ${names.replaceAll(' as ', ': ')} = at${at};`;
    return { code: code.replace(NAMED_IMPORT, local), map: null };
  },
});
