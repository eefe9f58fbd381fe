// What the loaders share with each other and with the Go programs.

/** Go's runtime support, from wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** A digest of the site's code and data, set by the site's assembly. */
declare const RELEASE: string;

/** The first download, which is the page and most of the engine, or the whole engine. */
type Program = "groupscope" | "engine";

interface Progress { task: string; done: number; total: number }

/** A request, a compiled engine, or a data file. */
type ToWorker = string | { module: WebAssembly.Module } | { bytes: Uint8Array | null; failure: string };

/** A reply, or news of the work. */
type FromWorker = string | { ready: true } | { progress: Progress } | { need: string } | { needWhole: true } | { stopped: string };

interface QueryOptions { signal?: AbortSignal; onProgress?: (progress: Progress) => void }

interface Window {
  groupscope: { query(request: object | string, options?: QueryOptions): Promise<object> };
  groupscopeEngine: {
    submit(request: string, onReply: (reply: string) => void, onProgress?: (progress: Progress) => void): { cancel(): void };
  };
  groupscopeToggleTheme(): void;
}
