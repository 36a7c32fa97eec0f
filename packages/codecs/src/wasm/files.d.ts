// The build makes these modules: see scripts/wasm-files.mjs.
declare module '*.wasm' {
  const file: import('./compile.js').WasmFile;
  export default file;
}
