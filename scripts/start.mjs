// npm start
import { say } from "./shell.mjs";

await import("./build.mjs");
// Vite is only there once the build has installed it.
const { preview } = await import("vite");
const server = await preview({ preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 4173) } });
say(`Open ${server.resolvedUrls?.local[0] ?? ""} in a browser. Ctrl+C stops the server.`);
