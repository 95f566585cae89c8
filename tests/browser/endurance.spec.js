import { expect, test } from "./support.js";

const [STEPS, RESETS] = process.env.LONG ? [1_000_000, 1000] : [20_000, 100];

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
  await page.locator(".chart svg[role=img]").first().waitFor();
  await app.slider("Speed").press("End");
  await workout(10_000, 20);
  const before = await used();
  await workout(STEPS, RESETS);
  const after = await used();
  console.log("bytes:", JSON.stringify({ before, after }));
  expect(after.wasm - before.wasm).toBeLessThan(2 ** 20);
  expect(after.heap - before.heap).toBeLessThan(2 ** 20);
});
