// What the loaders share with each other and with the Go programs.

/** Go's runtime support, from wasm_exec.js. */
declare class Go {
  env: Record<string, string>;
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** A digest of the site's code and data, set by the site's assembly. */
declare const RELEASE: string;

/** The digest of each file of the release, by its path, and their total size. The assembly sets these too. */
declare const FILE_DIGESTS: Record<string, string>;
declare const SITE_BYTES: number;

/** The first download, which is the page and most of the engine, or the whole engine. */
type Program = "groupscope" | "engine";

interface Progress { task: string; done: number; total: number }

/** A request, a compiled engine, data files sent ahead, or the one that was asked for. */
type ToWorker = string | { module: WebAssembly.Module } | { pack: Uint8Array } | { bytes: Uint8Array | null; failure: string };

/** A reply, or news of the work. */
type FromWorker = string | { ready: true } | { progress: Progress } | { need: string } | { pastSmallest: true } | { needWhole: true } | { stopped: string };

interface QueryOptions { signal?: AbortSignal; onProgress?: (progress: Progress) => void }

/** What a widget tells the page round it. groupscope is the version of these messages. */
type FromWidget = { groupscope: 1 } & ({ type: "size"; height: number; settled: boolean } | { type: "state"; state: string });

/** What the service worker tells the pages while it stores a release. Sizes are in bytes. */
type Storing = { done: number; total: number } | { failure: string };

interface Offline {
  state: "unsupported" | "disk" | "absent" | "storing" | "stored" | "update";
  done: number;
  total: number;
  failure: string;
  installable: boolean;
  store(): Promise<void>;
  update(): Promise<void>;
  remove(): Promise<void>;
  install(): void;
}

interface Navigator { connection?: { saveData: boolean } }

interface Window {
  groupscopeFile(name: string): Promise<string>;
  groupscopeLender?: { release: string; program(name: Program): Promise<WebAssembly.Module> };
  groupscopeOffline: Offline;
  groupscopePacked?: Record<string, string>;
  groupscope: { query(request: object | string, options?: QueryOptions): Promise<object> };
  groupscopeEngine: {
    submit(request: string, onReply: (reply: string) => void, onProgress?: (progress: Progress) => void): { cancel(): void };
  };
  groupscopeToggleTheme(): void;
}
