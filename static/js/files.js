// Every file that the scripts load comes through here.

const siteRoot = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);

// A page from file:// may load scripts and nothing else. So in the zip each file is a script, which puts its content
// here in base64. The worker's is loaded by index.html.
const packed = window.groupscopePacked;

/** @param {string} base64 */
function decoded(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/**
 * @param {Record<string, string>} contents
 * @param {string} name
 * @returns {Promise<Response>}
 */
function unpack(contents, name) {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL(`${name}.js?v=${digests.get(name)}`, siteRoot).href;
    script.onload = script.onerror = () => {
      script.remove();
      if (name in contents) resolve(new Response(decoded(contents[name])));
      else reject(new Error(`${name}.js is not in Groupscope’s folder; unpack the whole zip`));
      delete contents[name];
    };
    document.head.append(script);
  });
}

/**
 * Starts to fetch a file, whose content is yet to be checked. If the release has none, the error's message is "missing".
 * @param {string} name
 */
async function fetchFile(name) {
  if (!digests.has(name)) throw new Error("missing");
  if (packed) return unpack(packed, name);
  const response = await fetch(addressOf(siteRoot, name));
  if (response.ok) return response;
  throw new Error(response.status === 404 ? OUTDATED : `the server answered ${response.status}`);
}

const OUTDATED = "the site has changed since this page was loaded, so reload it";

/**
 * Returns a file's content, if it belongs to this release.
 * @param {string} name
 * @param {Response} response
 */
async function checked(name, response) {
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (digestOf(bytes) === digests.get(name)) return bytes;
  // The host may have been halfway through an update, and the browser must not keep what it gave.
  if (!packed) await fetch(addressOf(siteRoot, name), { cache: "reload" });
  throw new Error(OUTDATED);
}

/** @param {string} name */
async function readFile(name) {
  return checked(name, await fetchFile(name));
}

window.groupscopeFile = async (name) => new TextDecoder().decode(await readFile(name));

/** @type {Partial<Record<Program, Promise<WebAssembly.Module>>>} */
const compiled = {};

/**
 * Compiles a program as it arrives, once. It is stored gzipped, since many hosts do not compress WebAssembly.
 * @param {Program} name
 */
function program(name) {
  return (compiled[name] ??= fetchFile(`${name}.wasmz`)
    .then(async (response) => {
      const check = checked(`${name}.wasmz`, response.clone());
      const code = response.body?.pipeThrough(new DecompressionStream("gzip"));
      const module = WebAssembly.compileStreaming(new Response(code, { headers: { "content-type": "application/wasm" } }));
      return (await Promise.all([module, check]))[0];
    })
    .catch((error) => {
      delete compiled[name];
      throw error;
    }));
}

const workerAddress = packed
  ? URL.createObjectURL(new Blob([decoded(packed["worker.js"])], { type: "text/javascript" }))
  : addressOf(siteRoot, "worker.js");

function newWorker() {
  return new Worker(workerAddress, { name: inWidget ? "widget" : "engine" });
}
