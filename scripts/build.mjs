// npm run build
import { installNodePackages, installWasmToolchain } from "./setup.mjs";
import { buildPackage, buildPage } from "./wasm.mjs";

installNodePackages();
const env = installWasmToolchain();
buildPackage(env);
buildPage(env);
