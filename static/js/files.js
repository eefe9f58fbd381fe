// Every file that the scripts load comes through here.

const siteRoot = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);

/** @param {string} name */
function fileURL(name) {
  return new URL(`${name}?v=${RELEASE}`, siteRoot);
}

/**
 * Fetches a file of the site. If there is none, the error's message is "missing".
 * @param {string} name
 */
async function fetchFile(name) {
  const response = await fetch(fileURL(name));
  if (response.ok) return response;
  throw new Error(response.status === 404 ? "missing" : `the server answered ${response.status}`);
}

/** @type {Partial<Record<Program, Promise<WebAssembly.Module>>>} */
const compiled = {};

/**
 * Compiles a program as it arrives, once. It is stored gzipped, since many hosts do not compress WebAssembly.
 * @param {Program} name
 */
function program(name) {
  return (compiled[name] ??= fetchFile(`${name}.wasmz`)
    .then(({ body }) => {
      const code = body?.pipeThrough(new DecompressionStream("gzip"));
      return WebAssembly.compileStreaming(new Response(code, { headers: { "content-type": "application/wasm" } }));
    })
    .catch((error) => {
      delete compiled[name];
      throw error;
    }));
}

function newWorker() {
  return new Worker(fileURL("worker.js"));
}

/** @param {unknown} error */
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
