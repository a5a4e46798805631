import { examples } from '../src/examples/examples';
import { systemExamples } from '../src/examples/systems';
import { course } from '../src/lessons/lessons';
import { button, expect, figure, open, outcome, sceneInAddress, scrubber, test, toEnd, traceNames, view } from './page';

for (const { title, pages } of course) {
  test(`the lesson “${title}” asks before it reveals, and the solver gives the answer`, async ({ page }) => {
    const [lesson, question] = [
      page.getByRole('region', { name: 'Lesson' }),
      page.getByRole('group', { name: 'Predict' }),
    ];
    await open(page, {});
    await button(page, 'Lessons').click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: `. ${title}` })
      .click();
    for (const [i, scene] of pages.entries()) {
      const aim = scene.predict === 'aim';
      const asked = scene.predict && !aim && scene;
      await expect(lesson).toContainText(`${i + 1} of ${pages.length}`);
      if (asked) {
        await expect(outcome(page)).toHaveText('');
        await expect(scrubber(page)).toHaveAttribute('max', '0');
        await question.getByRole('button', { name: asked.assumes ?? 'Check my slope' }).click();
        // The dragged slope was left where it was, which is wrong.
        await expect(question).toContainText(asked.assumes ? 'Right.' : 'Not quite. The method’s next slope is');
      }
      if (aim) await expect(lesson).toContainText('Let go within');
      await expect(outcome(page)).toHaveText(scene.hide?.includes('outcome') ? '' : /^(?!Working).+\./);
      await expect(page.locator('.katex-error')).toHaveCount(0);
      await lesson.getByRole('button', { name: /Continue|Next lesson|Finish/ }).click();
    }
  });
}

test('a link opens a lesson’s page, where the next slope can be predicted by hand', async ({ page }) => {
  await open(page, { lesson: 'shooting' });
  const handle = page.getByRole('slider', { name: 'Predicted slope' });
  await expect(handle).toHaveAttribute('aria-valuenow', '-0.3');
  await expect(figure(page)).toContainText('misses');
  expect(await traceNames(page)).not.toContain('solution');
  await expect(view(page)).toHaveCount(0);
  for (let i = 0; i < 7; i++) await handle.press('Shift+ArrowUp');
  await button(page, 'Check my slope, 0.4').click();
  await expect(page.getByText('Close!')).toBeVisible();
  await expect(figure(page)).toContainText('The slope changes from −0.3');
  await expect(button(page, 'Play')).toBeVisible();
});

test('a lesson chosen again on its answered first page asks afresh', async ({ page }) => {
  const question = page.getByRole('group', { name: 'Predict' });
  await open(page, { lesson: 'relaxation' });
  await button(page, 'Both').click();
  await expect(question).toContainText('Not quite.');
  await button(page, 'Lessons').click();
  await page.getByRole('dialog').getByRole('button', { name: '. Relaxation' }).click();
  await expect(question).not.toContainText('Not quite.');
  await button(page, 'The boundary values only').click();
  await expect(question).toContainText('Right.');
  await expect(view(page)).toBeVisible();
});

test('“Start here” opens its first page, also from that page', async ({ page }) => {
  await open(page, {});
  for (let i = 0; i < 2; i++) {
    await button(page, 'Start here').click();
    await expect.poll(() => sceneInAddress(page)).toMatchObject({ lesson: 'start' });
    await expect(page.getByRole('region', { name: 'Problem' })).toContainText('u′′=−10');
    await expect(figure(page)).toContainText('Trajectory 0');
  }
});

test('after a remedy and a reload, the question is about the page’s own scene again', async ({ page }) => {
  await open(page, { lesson: 'failure', page: '2' });
  await button(page, 'A trajectory becomes infinite').click();
  await button(page, 'Use relaxation').click();
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ method: 'relaxation' });
  await page.reload();
  await button(page, 'A trajectory becomes infinite').click();
  await expect(page.getByRole('group', { name: 'Predict' })).toContainText('Right.');
  await expect(outcome(page)).toContainText('Blew up');
});

test('“Your turn” keeps the answer back until the student has hit', async ({ page }) => {
  const aim = page.getByRole('group', { name: 'Aim' });
  const ring = page.getByRole('slider', { name: 'Initial slope' });
  await open(page, { lesson: 'shooting', page: '4' });
  await aim.waitFor();
  await ring.press('ArrowUp');
  await ring.blur();
  await page.keyboard.press('End');
  await expect(figure(page)).toContainText('Trajectory 0 misses');
  expect((await traceNames(page)).filter((name) => /solution|[1-9]$/.test(name))).toEqual([]);
  await expect(view(page)).toHaveCount(0);
  await expect(outcome(page)).toHaveText('');
  await expect(async () => {
    await ring.press('ArrowUp');
    await expect(aim).toContainText('A hit!', { timeout: 300 });
  }).toPass({ intervals: [0] });
  await expect(view(page)).toContainText('root');
});

for (const [kind, group] of Object.entries({ scalar: examples, general: systemExamples })) {
  test(`every ${kind} example has a thumbnail`, async ({ page }) => {
    await open(page, {});
    await button(page, 'Examples').click();
    const cards = page.getByRole('dialog').locator('.cards', { hasText: group[0].watch });
    await expect(cards.locator('.thumbnail:has(path[d^=M])')).toHaveCount(group.length);
    await page.keyboard.press('Escape');
    await expect(button(page, 'Examples')).toBeFocused();
  });

  test(`every ${kind} example opens with its outcome`, async ({ page }) => {
    test.slow();
    for (const [i, { watch, scene, outcome: expected = 'converged' }] of group.entries()) {
      // A refused scene has no outcome, so the last example's cannot pass for this one's.
      await open(page, { f: '1 +' });
      await expect(page.getByRole('alert')).toBeVisible();
      // The gallery solves every example each time it opens, so the later ones come by their links.
      if (i < 2) {
        await button(page, 'Examples').click();
        await page.getByRole('button', { name: watch }).click();
      } else await open(page, scene);
      await expect(page.getByRole('alert'), watch).toHaveCount(0);
      await toEnd(page);
      await expect(outcome(page), watch).toContainText(new RegExp(expected.replace('-', ' '), 'i'));
      await expect(page.locator('.katex-error, [role=alert]'), watch).toHaveCount(0);
    }
  });
}
