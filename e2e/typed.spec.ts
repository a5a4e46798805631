import outcomes from '../tests/cases/outcomes.json' with { type: 'json' };
import typed from '../tests/cases/typed.json' with { type: 'json' };
import {
  button,
  expect,
  field,
  figure,
  open,
  outcome,
  results,
  sceneInAddress,
  test,
  toEnd,
  traceNames,
  unfold,
} from './page';

// The whole tables go through `solve` in tests/cases.test.ts.
const typedAs = (...texts) => texts.map((f) => typed.find(({ scene }) => scene.f === f));

test('readable cases give their first iterate', async ({ page }) => {
  for (const { scene, u1 } of typedAs('u³ − 2·x', 'x < 0.5 ? u : 2u', "θ'' + sin θ = 0", '-λ e^u')) {
    await open(page, { ...scene, k: 0 });
    const { u } = (await results(page)).iterations[1];
    u1.forEach((value, i) => expect(u[5 * i], scene.f).toBeCloseTo(value, 10));
    await expect(page.locator('.katex-error')).toHaveCount(0);
  }
});

test('unreadable cases are refused in words, and their text stays text', async ({ page }) => {
  for (const { scene } of typedAs('1/2u', "u''' = u", '<img src=x onerror=alert(1)>')) {
    await open(page, scene);
    await expect(page.getByRole('alert')).toBeVisible();
    await expect(field(page, 'Equation')).toHaveValue(scene.f);
    await expect(outcome(page)).toContainText('Waiting');
    await expect(page.locator('img')).toHaveCount(0);
  }
});

test('outcomes are reported, with the iterates so far', async ({ page }) => {
  const few = ['blew-up', 'undefined', 'iteration-limit', 'not-applicable'].map((name) =>
    outcomes.find(({ outcome }) => outcome[0] === name),
  );
  for (const { scene, outcome: allowed } of few) {
    await open(page, { ...scene, k: 0 });
    const found = await results(page);
    expect(allowed).toContain(found.outcome);
    await toEnd(page);
    await expect(outcome(page)).toContainText(new RegExp(found.outcome.replace('-', ' '), 'i'));
    if (found.iterations.length > 0) expect(await traceNames(page)).toContain('0');
  }
});

test('an ambiguous text offers its readings as buttons', async ({ page }) => {
  await open(page, { f: '1/2u' });
  await button(page, '1/(2u)').click();
  await expect(field(page, 'Equation')).toHaveValue('1/(2u)');
  await field(page, 'Equation').fill('ku');
  await button(page, 'one parameter, ku').click();
  await expect(page.getByRole('slider', { name: 'ku' })).toBeVisible();
});

test('the page takes up the user’s letters, and says what a and b are', async ({ page }) => {
  await open(page, { f: "θ''(t) = b θ", right: "θ' = 0", k: 0 });
  await expect(figure(page).locator('.annotation-text')).toContainText(['t', 'θ']);
  await expect(page.getByText('b is the end of the interval')).toBeVisible();
  expect(await traceNames(page)).toContain('slope condition');
});

test('a parameter has a slider, whose range can be edited', async ({ page }) => {
  await open(page, { f: 'c', left: 0, right: 0 });
  await button(page, 'Edit the range of c').click();
  await field(page, 'Range of c').fill('0; 40');
  await page.getByRole('slider', { name: 'c', exact: true }).fill('30');
  expect((await results(page)).iterations.at(-1).slope).toBeCloseTo(-15, 9);
  await page.getByRole('checkbox', { name: 'Logarithmic' }).check();
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ 'p.c': '30', 'range.c': '0.04;40;log' });
});

const failures = [
  [{ f: '25u', linearization: 'picard' }, 'Each step multiplies the miss by 13.8', 'Use relaxation'],
  [{ f: '6u^2', left: 1, b: 2, slope: 2 }, /Trajectory 0 becomes infinite near x = 1(\.0\d)?,/, 'Use relaxation'],
  [{ linearization: 'picard', max: 3 }, /needs about 1\d more/, 'Allow 50 steps'],
  [{ f: "-2u'/x - u^5", left: "u'=0", right: 0.8 }, 'singular at the end x = 0', 'Use relaxation'],
];

for (const [scene, sentence, expected] of failures) {
  test(`${sentence}: every remedy on offer converges`, async ({ page }) => {
    const remedies = page.getByRole('group', { name: 'Remedies' }).getByRole('button');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open(page, scene);
    await page.getByRole('combobox', { name: 'Speed' }).selectOption('4');
    await expect(outcome(page)).toContainText(sentence);
    await expect(remedies.filter({ hasText: expected })).toBeVisible();
    for (const name of await remedies.allTextContents()) {
      await button(page, name).click();
      await expect(outcome(page)).toContainText('Converged');
      await button(page, 'Undo').click();
    }
  });
}

test('an iterate hands over from shooting to relaxation and back', async ({ page }) => {
  await open(page, { slope: 2, k: 1 });
  const shot = (await results(page)).iterations[1];
  await unfold(page, 'Check or restart');
  await button(page, 'Go on from it by relaxation').click();
  await page.keyboard.press('Home');
  const relaxed = await results(page);
  relaxed.iterations[0].u.forEach((value, i) => expect(value).toBeCloseTo(shot.u[i], 10));
  await page.keyboard.press('Home');
  await button(page, 'Go on from it by shooting').click();
  expect((await results(page)).iterations[0].slope).toBeCloseTo(shot.slope, 3);
});

test('the largest runs within the limits reach the page', async ({ page }) => {
  await open(page, { f: '4.7u', linearization: 'picard', method: 'projection', N: 100001 });
  await toEnd(page);
  await expect(outcome(page)).toContainText('After 50 steps');
  await open(page, { f: '4.74u', linearization: 'picard', N: 1001, max: 1000, k: 1000 });
  await expect(figure(page)).toContainText('Trajectory 1000');
});
