// npm start. It builds the page alone, which needs no wasm-pack.
import { installNodePackages, installWasmCompiler } from "./setup.mjs";
import { say } from "./shell.mjs";
import { buildEngine, bundlePage } from "./wasm.mjs";

await installNodePackages();
await buildEngine(installWasmCompiler(), true);
await bundlePage();
// Vite is only there once the build has installed it.
const { preview } = await import("vite");
const server = await preview({ preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 4173) } });
say(`Open ${server.resolvedUrls?.local[0] ?? ""} in a browser. Ctrl+C stops the server.`);
