declare module "*.wasm?packed" {
  const gzippedBase64: string;
  export default gzippedBase64;
}
