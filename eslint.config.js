import { readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const core = ['numerics', 'methods', 'reference', 'findings', 'analysis'];

/** Which folders of src/ each folder may import values from. Types may come from anywhere. */
const borders = {
  numerics: [],
  methods: ['numerics'],
  reference: ['numerics'],
  findings: ['numerics', 'methods', 'reference'],
  analysis: ['numerics', 'methods', 'reference', 'findings'],
  expression: [],
  statement: ['expression'],
  scene: ['expression', 'statement', 'numerics'],
  solve: [...core, 'expression', 'scene'],
  library: ['solve', 'scene', 'expression', 'lessons', 'examples'],
  command: ['library', 'solve', 'scene', 'expression'],
  worker: [...core, 'expression', 'solve'],
  store: ['numerics', 'reference', 'findings', 'scene', 'worker', 'examples', 'lessons', 'expression'],
  examples: [],
  lessons: [],
  export: ['solve', 'scene', 'expression', 'numerics'],
  ui: ['store', 'solve', 'scene', 'numerics', 'export', 'examples', 'lessons', 'expression'],
};

/** A method's traits, the kinds of iterate and the thresholds of stopping are plain data. */
const OPEN_TO_ALL = 'methods/(catalog|iterates|thresholds)$';

function border([folder, allowed]) {
  const closed = Object.keys(borders).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(?!${OPEN_TO_ALL})(${closed.join('|')})/`, allowTypeImports: true }];
  if (folder !== 'expression') patterns.push({ regex: '^mathjs' });
  if (core.includes(folder)) patterns.push({ regex: '^(?!ml-matrix$)[^.]' });
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(core.includes(folder) ? ['window', 'document', 'self'] : [])],
    },
  };
}

const sourceOf = (file) => readFileSync(new URL(`src/methods/${file}`, import.meta.url), 'utf8');
const quotedIn = (text) => [...text.matchAll(/'([\w-]+)'/g)].map(([, word]) => word);
const membersOf = (type) => quotedIn(new RegExp(`type ${type} =([^;]*)`).exec(sourceOf('catalog.ts'))[1]);

/** The kinds of iterate that a method declares in its own file. */
const ownKinds = readdirSync(new URL('src/methods', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'iterates.ts')
  .flatMap((file) =>
    quotedIn(
      sourceOf(file)
        .match(/^ {2}kind: '\w+';$/gm)
        ?.join() ?? '',
    ),
  );

/** The paper's own distinctions may be asked for. */
const OF_THE_PAPER = ['shots', 'curves', 'difference', 'integrator'];

const ownNames = [...['MethodName', 'Making', 'SchemeName', 'OwnOption'].flatMap(membersOf), ...ownKinds];
const OWN = `/^(${ownNames.filter((name) => !OF_THE_PAPER.includes(name)).join('|')})$/`;

const byName = {
  selector: `BinaryExpression[operator=/^[!=]==$/] > Literal[value=${OWN}], SwitchCase > Literal[value=${OWN}]`,
  message:
    'Ask for a trait in methods/catalog.ts, or use a table, and do not branch on what one method has for itself.',
};

const byCoefficient = {
  selector: 'Identifier[name=/^(alpha|beta|gamma)$/]',
  message: 'The screen draws a slice (solve/slice.ts), and knows nothing of α, β and γ.',
};

export default [
  { ignores: ['dist', 'lib', '.bench', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    ignores: ['**/*.test.ts', '**/*.js'],
    plugins: { 'react-hooks': hooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['src/**'], ignores: ['**/*.test.ts'], rules: { 'no-restricted-syntax': ['error', byName] } },
  { files: ['src/ui/**'], rules: { 'no-restricted-syntax': ['error', byName, byCoefficient] } },
  ...Object.entries(borders).map(border),
];
