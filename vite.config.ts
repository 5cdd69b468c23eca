import { type Plugin, type UserConfig, defineConfig } from "vite";
import { singlePage, sitePage } from "./scripts/html.ts";

const loopback = { host: "127.0.0.1" };

/** The interpreter's loader names its own module, which would be shipped beside our metered one. */
const unmetered = (): Plugin => ({
  name: "arrivals-unmetered",
  enforce: "pre",
  transform: (code, id) =>
    id.includes("emscripten-module") ? code.replaceAll("import.meta.url", '""') : null,
});

/** Vite wraps every `import()` in a call of its helper. This puts ours in that helper's place. */
const importsInParts = (): Plugin => ({
  name: "arrivals-parts",
  enforce: "pre",
  load: (id) =>
    id === "\0vite/preload-helper.js"
      ? 'export { importPart as __vitePreload } from "/web/engine/fetching.ts"'
      : null,
});

// A classic worker can start from a Blob, also on a page opened from a file.
const worker = { format: "iife" as const, plugins: () => [unmetered()] };

// jsPDF would bring these along for drawing HTML, which we never ask of it.
const external = ["html2canvas", "dompurify", "canvg"];

const site: UserConfig = {
  // Relative addresses, so that the site works under any sub-path.
  base: "./",
  server: { ...loopback, watch: { ignored: ["**/target/**"] } },
  preview: loopback,
  worker,
  plugins: [unmetered(), importsInParts(), sitePage()],
  build: {
    // Vite would name no files for a chunk that needs only itself.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (chunk, needs, { hostType }) =>
        hostType === "js" && needs.length === 0 ? [chunk] : needs,
    },
    rolldownOptions: { external },
  },
};

const single: UserConfig = {
  worker,
  plugins: [
    unmetered(),
    singlePage({
      engine: "web/generated/engine_bg.wasm",
      interpreter: "web/generated/interpreter.wasm",
    }),
  ],
  build: {
    emptyOutDir: false,
    assetsInlineLimit: (path) => !path.endsWith(".wasm"),
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: 3000,
    rolldownOptions: { external, output: { codeSplitting: false } },
  },
};

const library: UserConfig = {
  assetsInclude: ["**/*.wasm"],
  build: {
    outDir: "dist/lib",
    lib: { entry: "web/library/index.ts", formats: ["es"], fileName: "arrivals" },
  },
};

/** The reveal.js plugin, as a plain script or as a module. */
const plugin = (entry: string, format: "iife" | "es", file: string): UserConfig => ({
  build: {
    outDir: "web/generated/reveal",
    emptyOutDir: false,
    lib: {
      entry: `web/reveal/${entry}`,
      name: "RevealArrivals",
      formats: [format],
      fileName: () => file,
    },
  },
});

const modes: Record<string, UserConfig> = {
  single,
  library,
  "plugin-script": plugin("script.ts", "iife", "reveal-plugin.js"),
  "plugin-module": plugin("index.ts", "es", "reveal-plugin.mjs"),
};

export default defineConfig(({ mode }) => modes[mode] ?? site);
