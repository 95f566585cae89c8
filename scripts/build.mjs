// npm run build
import { installNodePackages, installWasmCompiler, installWasmPack } from "./setup.mjs";
import { buildPackage, buildPage } from "./wasm.mjs";

await installNodePackages();
const env = installWasmCompiler();
await buildPage(env);
await installWasmPack(env);
await buildPackage(env);
