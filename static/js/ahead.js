// Data that is sent to the workers before they ask for it, since the engine waits for each file in turn.
// build/site/pack.go makes the packs. One that fails is dropped: its files are then asked for singly, which reports the cause.

/** @type {Promise<Uint8Array> | undefined} */
let firstPack;

/**
 * Nearly every page needs the smallest groups, so they come while the program does.
 * @param {Worker} worker one that has just been made
 */
function sendFirstPack(worker) {
  (firstPack ??= readFile("first.pack")).then((pack) => worker.postMessage({ pack }), () => {});
}

/**
 * The other presentations follow once a reader has gone beyond the smallest groups, and all is answered.
 * @param {Worker} worker
 */
function sendSecondPack(worker) {
  if (packed || inWidget || navigator.connection?.saveData) return;
  readFile("second.pack").then((pack) => worker.postMessage({ pack }, [pack.buffer]), () => {});
}
