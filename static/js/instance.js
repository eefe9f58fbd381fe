// Starts one of the Go programs, on the main thread or in a worker.

const MEGABYTE = 1 << 20;

/**
 * Returns memory for a program. It grows as the program needs.
 * @param {number} megabytes at least the size of the program's data
 */
function newMemory(megabytes) {
  return new WebAssembly.Memory({ initial: (megabytes * MEGABYTE) / 65536 });
}

/**
 * @param {Go} go
 * @param {WebAssembly.Module} module
 * @param {WebAssembly.Memory} memory
 */
function instantiate(go, module, memory) {
  return WebAssembly.instantiate(module, { ...go.importObject, host: { memory } });
}
