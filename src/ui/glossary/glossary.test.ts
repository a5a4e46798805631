import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { piecesOf } from '../../lessons/glossary/find';
import { generalMeanings } from '../../lessons/glossary/general/meanings';
import { systemSigns } from '../../lessons/glossary/general/signs';
import { rootSigns, signs } from '../../lessons/glossary/signs';
import { terms, topics } from '../../lessons/glossary/terms';
import { readScene } from '../../scene/read';
import { systemGlossary } from './general/meanings';
import { symbolsInTex } from './letters';
import { meaningsOf } from './meanings';

const generalTerms = Object.entries(generalMeanings).map(([name, meaning]) => ({ name, meaning }));

const found = (text) => piecesOf(text).flatMap(({ term, symbol }) => term?.name ?? symbol ?? []);

function meanings(symbol, scene, subject?) {
  const reading = readScene(scene);
  return meaningsOf(symbol, { reading, result: { reading } }, subject);
}

test('docs/glossary.md is the glossary; `vitest -u` writes it', async () => {
  const section = ([title, entries]) =>
    `## ${title}\n\n${entries.map(({ name, meaning }) => `- **${name}**: ${meaning.replaceAll('$', '')}`).join('\n')}`;
  const sections = Object.entries({
    ...topics,
    Symbols: signs,
    'Symbols of the Roots page': rootSigns,
    'Terms that mean more for a general problem': generalTerms,
    'Symbols of a general problem': systemSigns,
  }).map(section);
  const lead =
    'On the page, click a word with a dotted underline, or a letter in a formula. With the keyboard, Tab to the word, or to the row of symbols below the formulas. Escape closes the explanation.';
  const text = ['# Glossary', lead, ...sections].join('\n\n');
  const options = { ...(await resolveConfig('docs/glossary.md')), parser: 'markdown' };
  await expect(await format(text, options)).toMatchFileSnapshot('../../../docs/glossary.md');
});

test('each form finds its own term, and each meaning is one or two sentences', () => {
  for (const { name, forms = [name] } of terms) for (const form of forms) expect(found(form)).toEqual([name]);
  for (const { meaning } of [...terms, ...signs, ...rootSigns, ...generalTerms, ...systemSigns]) {
    expect(meaning.replace('M. ', '').match(/\.( |$)/g).length, meaning).toBeLessThanOrEqual(2);
  }
});

test.each([
  ['Trajectory 1 misses, and trajectory 2 misses less.', ['trajectory', 'miss']],
  ['That is the mesh error on this mesh.', ['mesh error', 'mesh']],
  ['Convergence is linear, as the problem is linear.', ['linear convergence', 'linear']],
  ['Picard’s steps are missing a player, 1e-10.', ['Picard’s rule']],
  ['That is linear convergence, says “The shooting methods”.', ['linear convergence']],
  ['Difference', ['finite difference']],
  ['The difference of two slopes', []],
  ['The divisor l comes from z̃, not from k_1.', ['divisor', 'l', 'z̃']],
])('“%s” keeps its text, and marks each term once', (text, names) => {
  expect(found(text)).toEqual(names);
  expect(piecesOf(text).reduce((whole, piece) => whole + piece.text, '')).toBe(text);
});

test('the symbols of a formula leave out its words and commands', () => {
  const tex = String.raw`\begin{pmatrix}L\\[-0.2em]q\end{pmatrix}{\tilde z}_k = \sin{\lambda}\text{ at } \boldsymbol b^{\mathsf T} b`;
  expect(symbolsInTex(tex)).toEqual(['L', 'q', 'z̃', 'k', 'λ', '𝐛', 'ᵀ', 'b']);
});

test('a symbol is explained in the scene’s letters, and never as what it is not', () => {
  const scene = { f: "y'' = q y^3 + z t + T_h", 'p.q': '1', 'p.z': '1', 'p.T_h': '1' };
  const parameter = expect.stringMatching(/^A parameter/);
  expect(meanings('y', scene)).toEqual([expect.stringMatching(/^The unknown function. \$y′/)]);
  expect(meanings('δ', scene)).toEqual([expect.stringMatching(/^The correction/)]);
  expect(meanings('z', scene)).toEqual([parameter]);
  expect(meanings('z̃', scene)).toEqual([expect.stringContaining('z̃″')]);
  expect(meanings('q', scene)).toEqual([parameter, expect.stringContaining('∂f/∂y')]);
  expect(meanings('q̃', scene)).toEqual([expect.stringContaining('∂f/∂y')]);
  expect(meanings('q', scene, 'problem')).toEqual([parameter]);
  expect(meanings('h', scene, 'problem')).toEqual(['A parameter’s name, or a part of it: T_h.']);
  expect([meanings('u', scene), meanings('x', scene), meanings('m', scene)]).toEqual([[], [], []]);
  expect(meanings('x', { view: 'roots' })).toEqual([expect.stringMatching(/^The unknown number/)]);
});

test('a general problem’s letters are explained as what they are there', () => {
  const scene = {
    f: "f''' = q z + k; z' = -f T_h",
    unknown: 'k',
    conditions: "f(0) = 0; f'(0) = 0; f''(0) = 1; z(0) = 1; z(1) = 0",
    'p.q': '1',
    'p.T_h': '1',
  };
  const { symbol } = systemGlossary(readScene(scene));
  const starts = (letter, subject?) => symbol(letter, subject).map((meaning) => meaning.split(/[.:,]/)[0]);
  expect([starts('f'), starts('z')]).toEqual([['An unknown function'], ['An unknown function']]);
  expect(starts('z̃')).toEqual([expect.stringMatching(/^A list of each unknown/)]);
  expect(symbol('F')).toEqual([expect.stringContaining('z̃′ = F(x, z̃)')]);
  expect(starts('q')).toEqual(['A parameter of this problem']);
  expect(starts('k')).toEqual(['An unknown constant', 'The number of the iterate']);
  expect(starts('k', 'problem')).toEqual(['An unknown constant']);
  expect(starts('h', 'problem')).toEqual(['A parameter’s name']);
  expect(['u', 'p', 'v'].flatMap((letter) => symbol(letter))).toEqual([]);
});

test('on a general problem, no term speaks of the scalar equation’s letters', () => {
  const { term } = systemGlossary(readScene({ f: "w''' = w", conditions: "w(0) = 0; w'(0) = 1; w(1) = 0" }));
  expect(
    terms.filter((one) =>
      /[ufqpl]/.test(
        term(one)
          .match(/\$.*?\$/g)
          ?.join() ?? '',
      ),
    ),
  ).toEqual([]);
  expect(generalTerms.filter(({ name }) => !terms.some((one) => one.name === name))).toEqual([]);
});
