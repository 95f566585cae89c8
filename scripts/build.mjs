// npm run build
import { installNodePackages, installWasmCompiler, installWasmPack } from "./setup.mjs";
import { buildPackage, buildPages } from "./wasm.mjs";

await installNodePackages();
const env = installWasmCompiler();
await buildPages(env);
await installWasmPack(env);
await buildPackage(env);
