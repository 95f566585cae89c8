import { expect, PAGE, SMALL, test } from "./support.js";

const curves = (page) => page.getByRole("img", { name: /if all were trucks: highest/ });

test("it says that WebAssembly is missing", async ({ app, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(PAGE);
  await expect(app.alert).toContainText("WebAssembly is missing");
});

const WITHOUT_WORKERS = {
  missing: () => delete window.Worker,
  "crashing as they start": () => {
    const script = URL.createObjectURL(new Blob(["throw new Error('no')"]));
    window.Worker = new Proxy(Worker, { construct: (Real) => new Real(script) });
  },
};

for (const [trouble, cause] of Object.entries(WITHOUT_WORKERS)) {
  test(`with workers ${trouble} the page computes the curves itself`, async ({ app, page }) => {
    await page.addInitScript(cause);
    await app.open(SMALL);
    await expect(curves(page)).toBeVisible();
    await expect(page.getByText("Background workers do not run")).toBeVisible();
  });
}

test("a worker that dies silently is replaced, and the curves are the same", async ({ app, page }) => {
  const finishedCurves = async () => {
    await expect(curves(page)).toBeVisible();
    await app.finished();
    return app.csv("Flow diagram");
  };
  await app.openPaused("length=40");
  const undisturbed = await finishedCurves();
  await page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(...options) {
        super(...options);
        if (window.workers.push(this) === 1) this.addEventListener("message", () => this.terminate());
      }
    };
  });
  await page.reload();
  expect(await finishedCurves()).toEqual(undisturbed);
  expect(await page.evaluate(() => window.workers.length)).toBeGreaterThan(1);
});

test("a change cancels stale jobs, and finished curves come back without any", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.orders = [];
    Worker.prototype.postMessage = function (order) {
      window.orders.push(order.job ?? (order.cancel?.length ? "cancel" : ""));
      postMessage.call(this, order);
    };
  });
  const orders = () => page.evaluate(() => window.orders.splice(0).filter(Boolean));
  await app.openPaused("length=40&p=0.3");
  await expect(curves(page)).toBeVisible();
  await app.finished();
  const isForTheShortRing = (order) => order !== "cancel" && JSON.parse(order).scenario.length === 40;
  expect((await orders()).some(isForTheShortRing)).toBe(true);
  await page.goto(`${PAGE}#length=4096&p=0.3&trucks=0.05`);
  await expect(page.getByText("A 30.7 km loop")).toBeVisible();
  // By then the rounds are long, so the change finds jobs under way.
  await expect.poll(() => page.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0.08);
  await orders();
  await page.goto(`${PAGE}#length=40&p=0.3&density=0.2`);
  await expect(page.getByText("A 300 m loop")).toBeVisible();
  await app.finished();
  const sent = await orders();
  expect(sent.filter(isForTheShortRing)).toEqual([]);
  expect(sent.at(-1)).toBe("cancel");
});

test("an unforeseen error is told apart from a refusal, in the page and in the console", async ({ app, page }) => {
  await app.openPaused(`${SMALL}&lanes=9`);
  await expect(app.alert).toContainText("must be a whole number from 1 to 4");
  expect(app.errors).toEqual([]);
  await page.evaluate(() => (URL.createObjectURL = () => null.address));
  await app.button("Share").click();
  await app.button("Save scene").click();
  await expect(app.alert).toContainText(/did not foresee: .*address/);
  await expect.poll(() => app.errors.splice(0)).toEqual([expect.stringContaining("TypeError")]);
});

test("an engine panic shows the link and a restart button", async ({ app, page }) => {
  // A Rust panic reaches JavaScript as this trap.
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...sources) => {
      const instance = await instantiate(...sources);
      const exports = { ...instance.exports };
      exports.engineroad_advance = (...values) => {
        if (window.panics) throw new WebAssembly.RuntimeError("unreachable");
        return instance.exports.engineroad_advance(...values);
      };
      return Object.create(WebAssembly.Instance.prototype, { exports: { value: exports } });
    };
  });
  await app.open(SMALL);
  await page.evaluate(() => (window.panics = true));
  await expect(app.alert).toContainText("The engine has stopped");
  await expect(app.alert.getByRole("link")).toHaveAttribute("href", `${PAGE}#${SMALL}`);
  await app.button("Restart").click();
  await expect(app.output("vehicles")).toHaveText("60");
});
