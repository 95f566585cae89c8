import { expect, test } from "./support.js";

const [ACTIONS, STEPS, RESETS] = process.env.LONG ? [5000, 1_000_000, 1000] : [400, 20_000, 100];

/** Any part of a walk may stray into other views and languages, but each view has a part that starts there. */
const STARTS = ["view=explore", "view=lessons", "view=compare&lang=de", "view=rules&lang=en", "view=figures"];

/** Runs in the page. Returns the places where a missing value came out as words. */
async function actAtRandom({ actions, seed }) {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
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
  crypto.getRandomValues = (bytes) => bytes.fill(256 * random());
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
    await new Promise(action % 3 ? (resolve) => setTimeout(resolve) : requestAnimationFrame);
    garbled.add(
      /.{0,40}(undefined|NaN|Infinity|\[object).{0,40}/.exec(document.getElementById("app").textContent)?.[0],
    );
  }
  return [...garbled].filter(Boolean);
}

// The road and the workers run on between actions, so one seed can take many paths. Refusals are welcome on all of them.
// Every other error reaches the console, and so fails the test.
test(`${ACTIONS} random actions raise no error, and garble no text`, async ({ app, page }) => {
  for (const [part, start] of STARTS.entries()) {
    await app.open(start);
    const walk = { actions: ACTIONS / STARTS.length, seed: Number(process.env.WALK ?? 7) * STARTS.length + part };
    expect(await page.evaluate(actAtRandom, walk)).toEqual([]);
  }
});

test(`memory is flat over ${STEPS} steps and ${RESETS} resets`, async ({ app, page }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...sources) => (window.engine = await instantiate(...sources));
  });
  const tools = await page.context().newCDPSession(page);
  const used = async () => {
    await tools.send("HeapProfiler.collectGarbage");
    const wasm = await page.evaluate(() => window.engine.exports.memory.buffer.byteLength);
    return { wasm, heap: (await tools.send("Runtime.getHeapUsage")).usedSize };
  };
  const workout = async (steps, resets) => {
    await app.button("Reset").evaluate(async (button, resets) => {
      for (let reset = 0; reset < resets; reset++)
        await new Promise((resolve) => (button.click(), requestAnimationFrame(resolve)));
    }, resets);
    await expect.poll(() => app.number("step"), { timeout: 800_000 }).toBeGreaterThan(steps);
  };
  await app.open();
  await app.finished();
  await app.slider("Speed").press("End");
  await workout(10_000, 20);
  const before = await used();
  await workout(STEPS, RESETS);
  const after = await used();
  console.log("bytes:", JSON.stringify({ before, after }));
  expect(after.wasm - before.wasm).toBeLessThan(2 ** 20);
  expect(after.heap - before.heap).toBeLessThan(2 ** 20);
});
