// A web server of the tests' own, for pages that hold twolane or serve it under a policy.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fromRoot, test as base } from "./support.js";

export const BUILT = readFileSync(fromRoot("dist/index.html"), "utf8");

export const test = base.extend({
  /** Serves `body` at `/`, and the page at `/twolane/`, with a content security policy if one is given. */
  host: async ({ page }, use) => {
    let served = {};
    const server = createServer(({ url }, response) => {
      if (served.policy) response.setHeader("content-security-policy", served.policy);
      response
        .setHeader("content-type", "text/html; charset=utf-8")
        .end(url.startsWith("/twolane/") ? BUILT : served.body);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    await use(async (site) => {
      served = site;
      await page.goto("about:blank");
      await page.goto(`http://127.0.0.1:${server.address().port}${site.path ?? "/"}`);
    });
    server.closeAllConnections();
    server.close();
  },
});
