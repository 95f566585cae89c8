// A random walk over the page's controls. A seed always takes the same path: `WALK=8` chooses it.
import { expect, test } from "./support.js";

const ACTIONS = process.env.LONG ? 1000 : 80;
const SEED = Number(process.env.WALK ?? 7);

/** A walk may stray into other views and languages, but each view has one that starts there. */
const STARTS = ["view=explore", "view=lessons", "view=compare&lang=de", "view=rules&lang=en", "view=figures"];

/** Runs in the page, before its script. Chance comes from the seed, and time passes only in `passTime`. */
function takeOverTimeAndChance(seed) {
  const FRAME_MS = 100;
  const realFrame = requestAnimationFrame;
  const realTimer = setTimeout;
  const waiting = new Map();
  let now = 0;
  let lastId = 0;
  const after = (delay, work) => (waiting.set(++lastId, { due: now + delay, work }), lastId);

  Math.random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  crypto.getRandomValues = (bytes) => bytes.fill(256 * Math.random());
  // Workers answer when they like. Without them the page does their jobs itself, on these timers.
  delete window.Worker;
  // Each look at the clock takes a moment, so that work with a deadline comes to an end.
  performance.now = () => (now += 1);
  Date.now = () => now;
  window.setTimeout = (work, delay = 0) => after(delay, work);
  window.requestAnimationFrame = (work) => after(0, () => work(now));
  window.clearTimeout = window.cancelAnimationFrame = (id) => waiting.delete(id);

  const letTheBrowserCatchUp = () => new Promise((resolve) => realFrame(() => realTimer(resolve)));
  window.passTime = async () => {
    await letTheBrowserCatchUp();
    now += FRAME_MS;
    for (const [id, { work }] of [...waiting].filter(([, { due }]) => due <= now)) {
      if (waiting.delete(id)) work();
    }
    await letTheBrowserCatchUp();
  };
}

/** Runs in the page. Returns what it did and saw, and the places where a missing value came out as words. */
async function actAtRandom(actions) {
  const { random } = Math;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const fire = (target, event) => target.dispatchEvent(event);
  const TEXTS = ["0", "1", "2", "15", "20", "333", "0,3", "50%", "-1", "", "abc", "1e3", "<b>"];
  const KEYS = [
    " ",
    ".",
    ",",
    "r",
    "+",
    "-",
    "f",
    "v",
    "b",
    "t",
    "a",
    "d",
    "Delete",
    "Escape",
    "Enter",
    "ArrowLeft",
    "ArrowRight",
    "ArrowUp",
    "PageDown",
  ];
  const garbled = new Set();
  const trail = [];
  window.print = () => {};

  function point(target) {
    const { left, top, width, height } = target.getBoundingClientRect();
    const place = () => ({
      clientX: left + random() * width,
      clientY: top + random() * height,
      bubbles: true,
      buttons: 1,
    });
    const start = place();
    fire(target, new PointerEvent("pointerdown", start));
    if (random() < 0.5) fire(target, new PointerEvent("pointermove", place()));
    fire(target, new PointerEvent("pointerup", start));
    fire(target, new MouseEvent(pick(["click", "dblclick"]), start));
  }

  function use(control) {
    if (control.matches("canvas, .chart")) return point(control);
    if (!control.matches("select, [type=text], [type=range]")) return control.click();
    const { min, max, options, type } = control;
    const share = pick([0, 1, random(), random() * 0.3]);
    control.value =
      type === "range" ? Number(min) + share * (max - min) : type === "text" ? pick(TEXTS) : pick([...options]).value;
    for (const name of ["input", "change"]) fire(control, new Event(name, { bubbles: true }));
  }

  await window.passTime();
  for (let action = 0; action < actions; action++) {
    const controls = [
      ...(document.querySelector("dialog[open]") ?? document).querySelectorAll(
        "button, a:not([target]), select, input, canvas, .chart",
      ),
    ];
    // Exports are slow, and have their own tests.
    const usable = controls.filter(
      (it) => it.checkVisibility() && !it.disabled && !it.readOnly && !it.closest(".offer"),
    );
    const [control, kind] = [pick(usable), random()];
    if (kind < 0.2)
      fire(
        pick([control, document.querySelector(".close-up") ?? control]),
        new KeyboardEvent("keydown", { key: pick(KEYS), shiftKey: random() < 0.3, bubbles: true }),
      );
    else use(control);
    await window.passTime();
    const text = document.getElementById("app").textContent;
    trail.push({ control: control.outerHTML.slice(0, 120), link: location.hash, text });
    garbled.add(/.{0,40}(undefined|NaN|Infinity|\[object).{0,40}/.exec(text)?.[0]);
  }
  return { trail, garbled: [...garbled].filter(Boolean) };
}

async function walk(app, start, actions) {
  await app.page.goto("about:blank");
  await app.open(start);
  return app.page.evaluate(actAtRandom, actions);
}

// Refusals are welcome. Every other error reaches the console, and so fails the test.
for (const [position, start] of STARTS.entries()) {
  test(`${ACTIONS} random actions from ${start} raise no error, and garble no text`, async ({ app, page }) => {
    await page.addInitScript(takeOverTimeAndChance, SEED * STARTS.length + position);
    const { trail, garbled } = await walk(app, start, ACTIONS);
    expect(garbled).toEqual([]);
    expect(new Set(trail.map(({ link }) => link)).size).toBeGreaterThan(3);
  });
}

test("a seed takes the same path twice, with the same words and numbers", async ({ app, page }) => {
  await page.addInitScript(takeOverTimeAndChance, SEED);
  await page.addInitScript(() => location.protocol === "file:" && localStorage.clear());
  const first = await walk(app, STARTS[0], ACTIONS / 2);
  expect(await walk(app, STARTS[0], ACTIONS / 2)).toEqual(first);
});
