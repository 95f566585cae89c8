declare module "*.wasm?packed" {
  const gzipBase64: string;
  export default gzipBase64;
}
