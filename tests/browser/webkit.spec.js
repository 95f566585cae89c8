// The main path in WebKitGTK, whose engine is Safari's, through its WebDriver under Xvfb.
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { expect, PAGE, Simulation, SMALL, test } from "./support.js";

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

test("the main path works in WebKitGTK", async () => {
  test.skip(!process.env.WEBKIT_DRIVER_PATH, "WebKitGTK's driver or Xvfb is not installed");
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1400x900x24", process.env.WEBKIT_DRIVER_PATH, `--port=${port}`],
    {
      detached: true,
      stdio: "ignore",
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    },
  );
  let session = `http://127.0.0.1:${port}/session`;
  const send = async (path, body) => {
    const { value } = await (await fetch(session + path, { method: "POST", body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  const run = (script, ...args) => send("/execute/sync", { script: `return (${script})(...arguments)`, args });
  const text = (selector) => expect.poll(() => run((it) => document.querySelector(it)?.textContent ?? "", selector));
  const shows = (selector) => expect.poll(() => run((it) => document.querySelector(it) !== null, selector)).toBe(true);
  const click = async (words) => {
    const value = `//*[self::button or self::a][normalize-space()="${words}"]`;
    await send(`/element/${Object.values(await send("/element", { using: "xpath", value }))[0]}/click`, {});
  };
  try {
    await expect(() => fetch(`http://127.0.0.1:${port}/status`)).toPass();
    session += `/${(await send("", { capabilities: { alwaysMatch: { timeouts: { implicit: 20_000 } } } })).sessionId}`;
    await send("/url", { url: `${PAGE}#${SMALL}&step=11&paused=1` });
    await click("Step");
    const simulation = new Simulation(SMALL);
    simulation.step(6);
    simulation.step(6);
    await text("output[name=flow]").toBe(simulation.flow().toFixed(3));
    const hasOrange = () =>
      [...document.querySelectorAll("canvas")].map((canvas) =>
        new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer).includes(
          0xff086aec,
        ),
      );
    await expect.poll(() => run(hasOrange)).toEqual([true, true, true]);
    await shows("svg[aria-label*='if all were trucks: highest']");
    await click("Ask a driver");
    await text(".inspector .sentence").toMatch(/^I (want|am)/);
    await click("Play");
    await text("output[name=step]").not.toBe("12");

    await click("Lessons");
    await click("Some cars come to a full stop.");
    await click("Skip to the result");
    await text(".part h3").toContain("You were right");
    await click("Rules");
    await text(".sentence").toContain("cars average");
    const editor = Object.values(await send("/element", { using: "css selector", value: ".cm-content" }))[0];
    await send(`/element/${editor}/value`, { text: " or even" });
    await shows(".cm-tooltip-autocomplete");
    await click("Undo");
    await text(".cm-content").not.toContain("or even");
    await click("Compare");
    await text(".compare .sentence").toContain("carries");
    await click("Figures");
    await shows("svg[aria-label*='two lanes: highest']");

    await run(() => (location.hash = "length=50&paused=1"));
    await text("output[name=vehicles]").toBe("10");
    await run(() => Array.from({ length: 150 }, () => dispatchEvent(new KeyboardEvent("keydown", { key: "n" }))));
    await click("Share");
    await expect.poll(() => run(() => document.querySelector(".address").value === location.href)).toBe(true);
    expect(await run(() => document.querySelector(".message")?.textContent ?? "")).toBe("");
  } finally {
    await fetch(session, { method: "DELETE" }).catch(() => {});
    process.kill(-driver.pid);
  }
});
