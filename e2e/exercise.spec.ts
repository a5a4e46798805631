import { readFileSync } from 'node:fs';
import { solve } from '../lib/index.js';
import { keys } from '../src/scene/keys';
import {
  button,
  expect,
  exported,
  field,
  figure,
  iterationRows,
  open,
  outcome,
  plotted,
  results,
  scrubber,
  test,
  traceNames,
  unfold,
  view,
} from './page';

const homework = { f: "y'' = 4(y - x)", left: 0, right: 2, method: 'relaxation', N: 5, ask: 'limit' };
const verdict = (page) => page.getByRole('status', { name: 'Verdict' });

async function check(page, answer) {
  await field(page, 'Your answer').fill(answer);
  await expect(verdict(page)).toBeEmpty();
  await button(page, 'Check').click();
}

test('homework checks itself, on a phone too, and gives nothing away before it is right', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { ...homework, title: 'Sheet 3' });
  for (const part of [page.getByRole('region', { name: 'Problem' }), field(page, 'Your answer'), button(page, 'Check')])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect((await field(page, 'Your answer').boundingBox()).y).toBeLessThan((await figure(page).boundingBox()).y);
  await check(page, '0.39; 0.82; 1.33');
  await expect(verdict(page)).toHaveText(/^Not yet\. Entries 1, 2 and 3 are off\. That is close/);
  await check(page, '0.3937 0.8240 1.337');
  await expect(verdict(page)).toContainText('That is the exact solution');
  await check(page, '0.3951');
  await expect(verdict(page)).toHaveText('Not yet. The question asks for 3 numbers, and this has 1.');
  await expect(page.locator('body')).not.toContainText('0.826');
  expect(await traceNames(page)).not.toContain('solution');

  await button(page, 'A table').click();
  await field(page, 'y(0.75) =').pressSequentially('1.340');
  await field(page, 'y(0.5) =').pressSequentially('0.8265');
  await button(page, 'Check').click();
  await expect(verdict(page)).toHaveText('Right.');
  await expect.poll(() => traceNames(page)).toContain('solution');
});

test('the answer is shown on request, and a closed form is judged by its curve', async ({ page }) => {
  await open(page, homework);
  await button(page, 'Show the answer').click();
  await expect(page.getByText('The answer is 0.395125; 0.826531; 1.33957.')).toBeVisible();
  await open(page, { ...homework, ask: 'solution' });
  await check(page, '2x');
  await expect(verdict(page)).toContainText('It meets both conditions');
  await check(page, 'x + sinh(2x');
  await expect(verdict(page)).toHaveText(/^Not yet\./);
  await check(page, 'x + sinh(2x)/sinh(2)');
  await expect(verdict(page)).toHaveText('Right.');
});

for (const method of ['shooting', 'projection', 'relaxation', 'linear-shooting', 'bisection']) {
  test(`a locked solution is in no view, row, file or link: ${method}`, async ({ page }) => {
    const scene = { f: '3u^3 - 4x', method, N: 5, slope: -1, slope2: 1.3, guess: '1.4', k: 1, lock: 'solution' };
    const { iterations, reference } = solve({ ...scene, at: '0.5' });
    const [{ slope, at }] = reference.solutions;
    const secrets = [
      slope,
      at[0],
      iterations[2].slope,
      iterations[2].u[2],
      iterations.at(-1).u[2],
      iterations[1].projection?.[2],
    ].filter(Boolean);
    const expectNone = (text, where) => {
      const numbers =
        String(text)
          .replaceAll('−', '-')
          .match(/-?\d+\.\d{3,}/g) ?? [];
      expect(
        numbers.filter((number) => secrets.some((secret) => Math.abs(number / secret - 1) < 3e-4)),
        where,
      ).toEqual([]);
    };
    await open(page, scene);
    await unfold(page, 'Values at the mesh points');
    await page.keyboard.press('End');
    await expect(scrubber(page)).toHaveAttribute('max', '1');
    await expect(iterationRows(page)).toHaveCount(2);
    expectNone(await page.locator('body').textContent(), 'page');
    expectNone(JSON.stringify((await plotted(page)).data.map(({ y }) => y)), 'figure');
    for (const item of ['Results (JSON)', 'Table (CSV)', 'Mesh values (CSV)', 'Table (LaTeX)'])
      expectNone(await exported(page, item), item);
    expect(await results(page)).toMatchObject({ withheld: true, iterations: { length: 2 } });
    for (const name of ['Python script', 'Answer key (CSV)']) {
      await button(page, 'Export').click();
      await page.getByRole('menuitem', { name }).click();
      await expect(page.getByRole('alert')).toContainText(
        name.includes('script') ? 'give the answer away' : 'no answer key',
      );
    }
    await button(page, 'Share').click();
    await expect(field(page, 'Link')).toHaveValue(/k=1.*lock=solution/);
    await expect(page.getByRole('dialog').getByRole('checkbox')).toHaveCount(0);
    await expect(page.getByRole('dialog')).toContainText('no security');
    await button(page, 'Close').click();

    await button(page, 'Present').click();
    await page.keyboard.press('b');
    await page.keyboard.press('PageDown');
    for (const name of keys.view.choices.slice(1, -1)) {
      await page.getByRole('combobox', { name: 'Beside the figure' }).selectOption(name);
      await expect(view(page)).toHaveText('This view would give the answer away, so it is kept back.');
    }
    expect(await traceNames(page)).not.toContain('solution');
    await expect(page.getByRole('button', { name: /Reveal|Show the answer/ })).toHaveCount(0);
  });
}

test('homework for thirty students is made in Share, and each one’s answer is the key’s', async ({ page }) => {
  await open(page, { f: '-c e^u', 'p.c': 3, left: 0, right: 0, method: 'relaxation', N: 5, k: 4 });
  await button(page, 'Share').click();
  await page.getByRole('combobox', { name: 'Ask for' }).selectOption('limit');
  await expect(page.getByText('It asks: “Find the method’s limit: u at x = 0.25, 0.5 and 0.75.”')).toBeVisible();
  await page.getByRole('group', { name: 'Lock' }).getByLabel('Solution').check();
  await unfold(page, 'A variant for each student');
  await page.getByLabel('Vary c').check();
  await field(page, 'c to').fill('4');
  const names = ['=cmd()', ...Array.from({ length: 29 }, (_, i) => `Student ${i + 2}`)];
  await field(page, 'Class list').fill(names.join('\n'));
  const common = await field(page, 'Link').inputValue();
  const own = await field(page, 'Link for Student 2').inputValue();
  await button(page, 'Close').click();

  const [head, ...rows] = String(await exported(page, 'Answer key (CSV)'))
    .trim()
    .split('\r\n')
    .map((row) => row.replaceAll('"', '').split(','));
  expect(head).toEqual(['student', 'c', 'u(0.25)', 'u(0.5)', 'u(0.75)', 'status', 'link']);
  expect(rows.map(([name]) => name)).toEqual(["'=cmd()", ...names.slice(1)]);
  expect(rows[1][6]).toBe(own);
  // On five points the solutions end at c = 3.397.
  expect(rows.map((row) => row[5].includes('fails to converge'))).toEqual(rows.map(([, c]) => c > 3.397));
  await expect(page.getByText(/The key flags \d+ of the 30 variants/)).toBeVisible();

  const [name, , ...rest] = rows.findLast((row) => row[5] === 'ok');
  await page.goto(common);
  await page.getByRole('textbox', { name: 'Seed' }).fill(name);
  await button(page, 'Start').click();
  await expect(scrubber(page)).toHaveAttribute('max', '0');
  await check(page, rest.slice(0, 3).join(' '));
  await expect(verdict(page)).toHaveText('Right.');
  await expect(outcome(page)).toContainText('keeps the solution');
});

test('the manual’s exercises do not play their answers, and `max` cannot be raised', async ({ page }) => {
  const links = [...readFileSync('docs/lecturers.md', 'utf8').matchAll(/(?:Hit the target|Solve on paper).*`(#.*)`/g)];
  expect(links).toHaveLength(2);
  for (const [, link] of links) {
    await page.goto(`./${link}`);
    await expect(figure(page)).toContainText('Trajectory 0');
    await expect(scrubber(page)).toHaveAttribute('max', '0');
  }
  await open(page, { lock: 'problem;method', hide: 'solution', max: 2 });
  await expect(button(page, 'Play')).toBeVisible();
  await unfold(page, 'Mesh and stopping');
  await expect(field(page, 'Most iterations')).toBeDisabled();
});

test('Roots obeys `lock` and `hide`, and an embed hides its outcome', async ({ page }) => {
  await open(page, { view: 'roots', lock: 'problem;method;solution', hide: 'start;views', k: 1 });
  await expect(field(page, 'Function F')).toBeDisabled();
  await expect(button(page, 'Constant slope')).toBeDisabled();
  await expect(field(page, 'Slope m').or(iterationRows(page))).toHaveCount(0);
  await expect(scrubber(page)).toHaveAttribute('max', '1');
  await expect(page.locator('body')).not.toContainText('1.32');
  await open(page, { embed: 1, f: '10 sinh(10u)', slope: 1, hide: 'outcome' });
  await expect(figure(page)).toContainText('Trajectory 0');
  await expect(outcome(page)).toBeEmpty();
});

test('Share asks a method with two starts for its first step, and warns of a question without an answer', async ({
  page,
}) => {
  await open(page, { method: 'secant', slope2: 0.7, N: 5 });
  await button(page, 'Share').click();
  await page.getByRole('combobox', { name: 'Ask for' }).selectOption('slope');
  const link = await field(page, 'Link').inputValue();
  await field(page, 'After iterate').fill('40');
  await expect(page.getByRole('alert')).toContainText('no answer');
  await button(page, 'Close').click();
  await page.goto(link);
  await expect(page.getByRole('form', { name: 'Question' })).toContainText(/trajectory 2 set out.*u′\(0\) = 0; 0.7\./);
});
