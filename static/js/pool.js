// The workers that run the engine.
//
// A worker remembers the groups that it has seen, so requests queue for the first one. Only when it has been busy for
// a while does the queue spill to another. The last worker is kept for requests that may be quick: when others wait,
// it gives up a long one, which then waits for a different worker. Cancelling ends the worker.

/**
 * @typedef {object} Job
 * @property {string} request
 * @property {((reply: string) => void) | null} onReply null once cancelled
 * @property {((progress: Progress) => void) | undefined} onProgress
 * @property {boolean} long
 *
 * @typedef {object} Lane
 * @property {Worker} worker
 * @property {Job | null} job
 * @property {number} since when the job began to compute; in the future while the worker starts or awaits a file
 * @property {boolean} wantsPack
 */

const PATIENCE = 400; // ms behind one request before another worker is used, or a cancelled one is ended
const LONG = 1200; // ms after which the last worker gives a request up
const NETWORK = 3000; // ms for a file to arrive, before the wait counts as work

/** @type {(Lane | null)[]} */
const lanes = Array(Math.min(Math.max(navigator.hardwareConcurrency || 2, 2), 4)).fill(null);
/** @type {Job[]} */
const queue = [];
let watch = 0;
/** @type {Program} what new workers run */
let edition = "groupscope";
/** @type {Worker | null} one that starts while its program is on the way */
let spare = null;

/**
 * @param {string} code
 * @param {string} message
 */
function errorReply(code, message) {
  return JSON.stringify({ error: { code, message } });
}

/** @param {number} index */
function openLane(index) {
  /** @type {Lane} */
  const lane = { worker: spare ?? newWorker(), job: null, since: Infinity, wantsPack: false };
  spare = null;
  /** @param {string} reply */
  const fail = (reply) => {
    if (lanes[index] !== lane) return;
    closeLane(index)?.onReply?.(reply);
    schedule();
  };
  /** @param {string} cause */
  const stopped = (cause) => fail(errorReply("internal", `the engine stopped (${cause})`));
  /** @param {string} cause */
  const unavailable = (cause) => fail(errorReply("unavailable", `the engine could not be loaded (${cause})`));
  lane.worker.onerror = (event) => (event.message ? stopped(event.message) : unavailable("its script did not arrive"));
  lane.worker.onmessage = (/** @type {MessageEvent<FromWorker>} */ { data }) => {
    if (lanes[index] !== lane) return;
    if (typeof data === "string") {
      const { job } = lane;
      lane.job = null;
      schedule();
      job?.onReply?.(data);
      if (lane.wantsPack && !lanes.some((lane) => lane?.job)) {
        lane.wantsPack = false;
        sendSecondPack(lane.worker);
      }
    } else if ("ready" in data) lane.since = performance.now();
    else if ("progress" in data) lane.job?.onProgress?.(data.progress);
    else if ("need" in data) sendData(lane, data.need);
    else if ("pastSmallest" in data) lane.wantsPack = index === 0;
    else if ("needWhole" in data) handOver(index);
    else stopped(data.stopped);
  };
  sendFirstPack(lane.worker);
  program(edition).then(
    (module) => lane.worker.postMessage({ module }),
    (error) => unavailable(messageOf(error)),
  );
  return (lanes[index] = lane);
}

/**
 * Ends a worker and returns the job that it had.
 * @param {number} index
 */
function closeLane(index) {
  const lane = lanes[index];
  lanes[index] = null;
  lane?.worker.terminate();
  return lane?.job;
}

/**
 * Sets a worker's job aside until the whole engine has arrived. Other requests go on meanwhile, or if it never does.
 * @param {number} index
 */
async function handOver(index) {
  const job = closeLane(index);
  schedule();
  (spare ??= newWorker()).onerror = () => (spare = null);
  job?.onProgress?.({ task: "Loading the rest of the engine", done: 0, total: 0 });
  try {
    await program("engine");
    if (edition !== "engine") {
      edition = "engine";
      lanes.forEach((lane, i) => lane?.job || closeLane(i));
    }
    if (job?.onReply) queue.unshift(job);
    schedule();
  } catch (error) {
    job?.onReply?.(errorReply("unavailable", `the rest of the engine could not be loaded (${messageOf(error)})`));
  }
}

/**
 * @param {Lane} lane
 * @param {string} name
 */
async function sendData(lane, name) {
  const [began, paused] = [lane.since, performance.now()];
  lane.since = paused + NETWORK;
  try {
    const bytes = await readFile(`data/${name}`);
    lane.worker.postMessage({ bytes, failure: "" }, [bytes.buffer]);
  } catch (error) {
    lane.worker.postMessage({ bytes: null, failure: messageOf(error) });
  }
  lane.since = began + (performance.now() - paused);
}

function schedule() {
  const now = performance.now();
  for (let index = 0; index < lanes.length; index++) {
    const last = index === lanes.length - 1;
    const next = queue.findIndex((job) => !(last && job.long));
    let lane = lanes[index];
    if (lane?.job) {
      const age = now - lane.since;
      if (age < PATIENCE) break;
      if (lane.job.onReply) {
        if (!last || next < 0 || age < LONG) continue;
        lane.job.long = true;
        queue.push(lane.job);
      }
      closeLane(index);
      lane = null;
    }
    if (next < 0) continue;
    if (!lane) lane = openLane(index);
    else if (lane.since !== Infinity) lane.since = now;
    [lane.job] = queue.splice(next, 1);
    lane.worker.postMessage(lane.job.request);
    break;
  }
  if (!watch && lanes.some((lane) => lane?.job)) {
    watch = setTimeout(() => {
      watch = 0;
      schedule();
    }, PATIENCE / 4);
  }
}

/** @type {Window["groupscopeEngine"]["submit"]} */
function submit(request, onReply, onProgress) {
  /** @type {Job} */
  const job = { request, onReply, onProgress, long: false };
  queue.push(job);
  schedule();
  return {
    cancel() {
      job.onReply = null;
      job.onProgress = undefined;
      if (queue.includes(job)) queue.splice(queue.indexOf(job), 1);
    },
  };
}

window.groupscopeEngine = { submit };

window.groupscope = {
  query(request, { signal, onProgress } = {}) {
    return new Promise((resolve) => {
      /** @param {string} reply */
      const finish = (reply) => {
        signal?.removeEventListener("abort", abort);
        resolve(JSON.parse(reply));
      };
      const abort = () => {
        job.cancel();
        finish(errorReply("cancelled", "the request was cancelled"));
      };
      const job = submit(typeof request === "string" ? request : JSON.stringify(request ?? null), finish, onProgress);
      if (signal?.aborted) abort();
      else signal?.addEventListener("abort", abort);
    });
  },
};
