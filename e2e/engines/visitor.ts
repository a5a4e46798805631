import { expect as base } from '@playwright/test';

const expect = base.configure({ timeout: 30_000 });

/** Runs in the page: the first element on show with this accessible name, or that matches this selector. */
function find(name) {
  const named = (element) =>
    (element.getAttribute('aria-label') ?? element.labels?.[0]?.textContent ?? element.textContent).trim() === name;
  const found = /^[.[]/.test(name)
    ? [...document.querySelectorAll(name)]
    : [...document.querySelectorAll('button, input, textarea, [aria-label]')].filter(named);
  return found.find((element) => element.getClientRects().length > 0);
}

/** Runs in the page: keeps errors, and takes files in place of the browser, since WebKit cannot be asked for them. */
function watch() {
  window.errors = [];
  addEventListener('error', ({ message }) => window.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => window.errors.push(violatedDirective));
  const blobs = {};
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob) => {
    const url = create(blob);
    blobs[url] = blob;
    return url;
  };
  HTMLAnchorElement.prototype.click = function () {
    const reader = new FileReader();
    reader.onload = () => (window.file = reader.result.split(',')[1]);
    reader.readAsDataURL(blobs[this.href]);
  };
}

/** What a visitor does, with a real pointer and real keys, over the few calls that each engine's driver has. */
export function visitorOf(driver) {
  const run = (action, ...args) => driver.evaluate(`(${action})(...${JSON.stringify(args)})`);
  const on = (name, action) => driver.evaluate(`(${action})((${find})(${JSON.stringify(name)}))`);
  const sees = (name, action = (element) => element?.textContent ?? '') =>
    expect.poll(() => on(name, action), { message: name, intervals: [50, 100, 250] });

  /** The middle of an element, once it has come to rest. */
  async function middleOf(name) {
    let middle;
    await expect(async () => {
      const before = middle;
      middle = await on(name, (element) => {
        element.scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: x + width / 2, y: y + height / 2 };
      });
      expect(middle, name).toEqual(before);
    }).toPass({ timeout: 30_000, intervals: [40] });
    return middle;
  }

  async function drag(name, dx, dy, from = { x: 0, y: 0 }) {
    const { x, y } = await middleOf(name);
    await driver.drag(
      [0, 0.25, 0.5, 0.75, 1].map((share) => ({ x: x + from.x + share * dx, y: y + from.y + share * dy })),
    );
  }

  const click = async (name) => driver.drag([await middleOf(name)]);

  return {
    run,
    on,
    sees,
    click,
    drag,
    type: driver.type,
    async arrive(url) {
      await driver.goto(url);
      await run(watch);
    },
    open: (fragment) => run((fragment) => void (location.hash = fragment), fragment),
    key: (key) => run((key) => new URLSearchParams(location.hash.slice(1)).get(key), key),
    async exported(item) {
      await run(() => void (window.file = null));
      await click('Export');
      await click(item);
      await expect
        .poll(() => run(() => window.file !== null), { message: item, timeout: 90_000, intervals: [100] })
        .toBe(true);
      return Buffer.from(await run(() => window.file), 'base64');
    },
  };
}
