// Runs the engine in a Web Worker. wasm/engine.go is the other half.

/** @type {(request: string) => void} */
let answer = (request) => {
  earlyRequest = request;
};
/** @type {string | null} */
let earlyRequest = null;
/** @type {(bytes: Uint8Array | null, failure: string) => void} */
let deliverFile;
let lastReport = 0;
let pastSmallest = false; // a group past the first shard has been read
/** @type {Map<string, Uint8Array>} */
const sentAhead = new Map();

/** @param {FromWorker} message */
function send(message) {
  postMessage(message);
}

/** @param {Uint8Array} pack a line of JSON with some files' paths and lengths, and then their contents */
function keepPack(pack) {
  let end = pack.indexOf("\n".charCodeAt(0)) + 1;
  /** @type {[string, number][]} */
  const lengths = JSON.parse(new TextDecoder().decode(pack.subarray(0, end)));
  for (const [name, length] of lengths) sentAhead.set(name, pack.subarray(end, (end += length)));
}

/**
 * Inflates a shard, which a browser does several times faster than the engine. Any other file is left to the engine,
 * as is a damaged one. docs/data.md has the two forms.
 * @param {Uint8Array} file
 */
async function inflated(file) {
  if (String.fromCharCode(...file.subarray(0, 4)) !== "GSC1") return file;
  const { readable, writable } = new DecompressionStream("deflate");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const parts = [new TextEncoder().encode("GSC0")];
  Promise.all([writer.write(file.slice(4)), writer.close()]).catch(() => {}); // The reader hears of a failure too.
  try {
    for (let part; (part = (await reader.read()).value); ) parts.push(part);
  } catch {
    return file;
  }
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

const engineHost = {
  /** @param {typeof answer} handler */
  serve(handler) {
    answer = handler;
    send({ ready: true });
    queueMicrotask(() => earlyRequest !== null && answer(earlyRequest));
  },
  reply: send,
  needWhole: () => send({ needWhole: true }),
  /** @type {(task: string, done: number, total: number) => void} */
  progress(task, done, total) {
    if (performance.now() - lastReport < 200) return;
    lastReport = performance.now();
    send({ progress: { task, done, total } });
  },
  /** @type {(name: string, callback: typeof deliverFile) => void} */
  read(name, callback) {
    deliverFile = async (bytes, failure) => callback(bytes && (await inflated(bytes)), failure);
    const bytes = sentAhead.get(name);
    if (bytes) deliverFile(bytes, "");
    else send({ need: name });
    if (!pastSmallest && name.startsWith("groups/") && !name.endsWith("/000.bin")) send({ pastSmallest: (pastSmallest = true) });
  },
};
Object.assign(self, { engineHost });

const memory = newMemory(32);
let touching = self.name === "widget" ? 0 : setTimeout(touchMemory, 0, 0); // A page of widgets needs memory more than speed.

/**
 * The first touch of a page can cost more than the mathematics done in it, so the wait for the program is spent on that.
 * @param {number} start
 */
function touchMemory(start) {
  const part = new Uint8Array(memory.buffer, start, 2 * MEGABYTE);
  for (let at = 0; at < part.length; at += 4096) part[at] = 0;
  if (start + part.length < memory.buffer.byteLength) touching = setTimeout(touchMemory, 0, start + part.length);
}

/** @param {WebAssembly.Module} module */
async function run(module) {
  clearTimeout(touching);
  const go = new Go();
  try {
    await go.run(await instantiate(go, module, memory));
    send({ stopped: "it may have run out of memory" });
  } catch (error) {
    send({ stopped: String(error) });
  }
}

onmessage = (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  if (typeof data === "string") {
    lastReport = performance.now();
    answer(data);
  } else if ("module" in data) run(data.module);
  else if ("pack" in data) keepPack(data.pack);
  else deliverFile(data.bytes, data.failure);
};
