declare module "*.wasm?packed" {
  const lzmaBase64: string;
  export default lzmaBase64;
}
