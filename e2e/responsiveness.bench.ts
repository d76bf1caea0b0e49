import { expect, test } from './support/playground';

// Prints figures and asserts none: see docs/speed.md.

const path = (length) => Array.from({ length: length - 1 }, (_, n) => `v${n}>v${n + 1}`).join(' ');
const summary = (times) => {
  const sorted = times.toSorted((a, b) => a - b).map(Math.round);
  return `median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms`;
};

/** The milliseconds from the next key press to the frame after the sum has changed. */
const nextSum = (page) =>
  page.getByRole('region', { name: 'Live sum' }).evaluate((sum) => {
    const heading = () => sum.firstChild.textContent;
    const before = heading();
    window.latency = new Promise((resolve) => {
      const watch = ({ timeStamp }) => {
        const look = () =>
          heading() === before ? requestAnimationFrame(look) : resolve(performance.now() - timeStamp);
        look();
      };
      addEventListener('keydown', watch, { once: true, capture: true });
    });
  });

const RULES = {
  'a fork': 'v0 +v1 +v2 +v0>v1 +v0>v2',
  'five vertices, kept, deleted and created': 'v0 v1 v2 -v3 +v4 v0>v1 -v1>v2 -v2>v3 +v0>v4',
  'a kept path of five vertices': path(5),
  'a kept cycle of five vertices': `${path(5)} v4>v0`,
  'a kept wheel of five vertices': `${path(4)} v3>v0 v4>v0 v4>v1 v4>v2 v4>v3`,
};
const SIMPLE = { graphs: { Double: 'a>b a>b', Loop: 'a>a' }, constraints: ['Double', 'Loop'] };

for (const [name, contents] of Object.entries(RULES).flatMap(([name, p]) => [
  [name, { rules: { p } }],
  [`${name}, on simple graphs`, { rules: { p }, ...SIMPLE }],
])) {
  test(`from an edit to the square of ${name}`, async ({ app, page }) => {
    await app.load(contents);
    const counts = await app.counts.textContent();
    await app.tab('Edit');
    await app.canvas('Output').click('e:e1');
    await page.keyboard.press('Delete');
    const times = [[], []];
    for (let round = 0; round < 20; round++) {
      await page.waitForTimeout(400);
      await page.keyboard.down('Control');
      await nextSum(page);
      await page.keyboard.press(round % 2 === 0 ? 'z' : 'y');
      await page.keyboard.up('Control');
      times[round % 2].push(await page.evaluate(() => window.latency));
    }
    console.log(`${name} (${counts}): ${summary(times[0])}; less an edge: ${summary(times[1])}`);
  });
}

test('computing and scrolling a long sum', async ({ app, page }) => {
  await app.expectCoefficients([1, 1, 1, 2]);
  await page.evaluate(() => {
    window.longTasks = [0];
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
  });
  await app.load({ rules: { Seven: path(7) } });
  await expect(app.counts).toContainText('91,744 terms');
  await app.terms().first().hover();
  await page.evaluate(() => {
    window.frameTimes = [];
    const note = (time) => window.frameTimes.push(time) && requestAnimationFrame(note);
    requestAnimationFrame(note);
  });
  for (let turn = 0; turn < 150; turn++) await page.mouse.wheel(0, turn % 50 === 49 ? 200_000 : 100);
  const { gaps, longest } = await page.evaluate(() => ({
    gaps: window.frameTimes.slice(1).map((time, n) => time - window.frameTimes[n]),
    longest: Math.max(...window.longTasks),
  }));
  console.log(
    `91,744 terms: frames while scrolling ${summary(gaps)}; longest task over 50 ms: ${longest} ms`,
  );
});

/** A ring of ten vertices. Its first two have types that the other ring has too, so that the overlaps are few. */
const ring = (name, fates) =>
  Array.from({ length: 10 }, (_, n) => {
    const place = [Math.cos, Math.sin].map((wave) => (2 + 2 * wave((n * Math.PI) / 5)).toFixed(2));
    const fate = fates[n] ?? '';
    const edge = `${fate || (fates[(n + 1) % 10] ?? '')}${name}${n}>${name}${(n + 1) % 10}`;
    return [`${fate}${name}${n}:${n < 2 ? `T${n}` : name}@${place.join()}`, edge];
  });
const ringRule = (name, fates) =>
  [0, 1].flatMap((part) => ring(name, fates).map((words) => words[part])).join(' ');

test('playing the story of two rules of ten vertices', async ({ app, page }) => {
  await app.load({
    rules: { First: ringRule('a', { 4: '-', 8: '+' }), Second: ringRule('b', { 5: '-', 8: '+' }) },
  });
  await expect(app.counts).toContainText('5 terms');
  await app.terms().last().click();
  const gaps = [];
  while (await app.button('Next step').isEnabled()) {
    const movement = page.getByRole('slider').evaluate(
      (slider) =>
        new Promise((resolve) => {
          const times = [];
          const note = (time) => {
            if (!Number.isInteger(slider.valueAsNumber)) times.push(time);
            else if (times.length > 0) return resolve(times.slice(1).map((later, n) => later - times[n]));
            requestAnimationFrame(note);
          };
          requestAnimationFrame(note);
        }),
    );
    await page.keyboard.press('PageDown');
    gaps.push(...(await movement));
  }
  const late = gaps.filter((gap) => gap > 25).length;
  console.log(`a story of ten vertices: frames ${summary(gaps)}; ${late} of ${gaps.length} late`);
});
