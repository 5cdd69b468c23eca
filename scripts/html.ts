// Vite plugins that finish the two HTML files: the site's page and the single file.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";
import { unpack } from "../web/engine/unpack.ts";

/**
 * Runs in the page's head, and says so if the first script or style sheet does not come, as when a
 * cached page names those of an earlier version. Only their elements have `crossorigin`.
 */
function watchFirstFiles(): void {
  const message =
    "Arrivals could not be fetched. Check the network, or reload the page for its newest version.";
  let isMissing = false;
  const onError = ({ target }: Event): void => {
    if (target instanceof Element && target.hasAttribute("crossorigin")) isMissing = true;
  };
  addEventListener("error", onError, true);
  addEventListener("load", () => {
    const app = document.getElementById("app");
    if (!isMissing || !app) return;
    const splash = Object.assign(document.createElement("p"), { className: "splash" });
    const reload = Object.assign(document.createElement("button"), { textContent: "Reload" });
    reload.onclick = () => location.reload();
    splash.setAttribute("role", "alert");
    splash.append(message, document.createElement("br"), reload);
    app.replaceWith(splash);
    if (parent !== window) parent.postMessage({ arrivals: "failed", message }, "*");
  });
}

/**
 * A page from a file, or in a sandboxed frame, has no origin, and may not load modules or fetch.
 * The single file needs neither.
 */
const OPENING = `if (origin === "null" || location.protocol === "file:") location.replace("arrivals.html" + location.search + location.hash);
else (${watchFirstFiles.toString()})()`;

/**
 * Tells a browser that it is too old. The script has the oldest syntax, so that such a browser can run
 * it. The bytes are a module with a SIMD type. If WebAssembly is switched off, the page explains that.
 */
const BROWSER_CHECK = `try { if (!(CSS.supports("selector(:has(a))") && CSS.supports("color", "color-mix(in srgb, red, red)") && DecompressionStream && (!window.WebAssembly || WebAssembly.validate(new Uint8Array([0,97,115,109,1,0,0,0,1,5,1,96,0,1,123]))))) throw 0 } catch (_) { var app = document.getElementById("app"); app.id = "too-old"; app.firstChild.textContent = "Arrivals needs Chrome or Edge 111, Firefox 121, Safari 16.4 or later." }`;

/** Tells a host early that its frame has found Arrivals, since a browser does not say when it has not. */
const GREETING = `if (parent !== window) parent.postMessage({ arrivals: "loading" }, "*")`;

const FIRST_SCRIPT = `${GREETING}; ${BROWSER_CHECK}`;

/**
 * The single file's styles and code are packed, which halves its size. The policy has the hashes of
 * what they unpack to. The code's element goes at once, as the page may save itself.
 */
const UNPACK = `const unpack = ${unpack.toString()};
document.head.append(Object.assign(document.createElement("style"), { textContent: await unpack("styles").text() }));
const text = await unpack("code").text();
document.body.appendChild(Object.assign(document.createElement("script"), { type: "module", text })).remove();`;

/** The character "(" is the digit 0. */
const ZERO = 40;

/** The content gzipped and in base 85, as `unpack` reads it. That is 6% shorter than base 64. */
function packed(content: string | Buffer): string {
  const zipped = gzipSync(content, { level: 9 });
  const padding = (4 - (zipped.length % 4)) % 4;
  const bytes = Buffer.concat([zipped, Buffer.alloc(padding)]);
  // The first digit counts the padding. Then each word of four bytes becomes five digits.
  const digits = Buffer.alloc(1 + (bytes.length / 4) * 5, ZERO + padding);
  for (let word = 0; word < bytes.length / 4; word++)
    for (let place = 0; place < 5; place++)
      digits[1 + 5 * word + place] =
        ZERO + (Math.floor(bytes.readUInt32BE(4 * word) / 85 ** (4 - place)) % 85);
  // A "<" could end the script element that holds the text.
  return digits.toString("latin1").replaceAll("<", "}");
}

const hash = (script: string): string =>
  `'sha256-${createHash("sha256").update(script).digest("base64")}'`;

/** Adds the first script, and a policy that allows no outside origin. Workers start from Blobs, and the icon is a data URL. */
function withPolicy(html: string, sources: Record<string, string>): string {
  const rules = {
    "default-src": "'none'",
    "worker-src": "blob:",
    "img-src": "data:",
    "base-uri": "'none'",
    "form-action": "'none'",
    ...sources,
    "script-src": `${sources["script-src"]} ${hash(FIRST_SCRIPT)}`,
  };
  const policy = Object.entries(rules)
    .map((rule) => rule.join(" "))
    .join("; ");
  return html
    .replace("<noscript>", `<script>${FIRST_SCRIPT}</script><noscript>`)
    .replace(
      /<meta charset[^>]*>/,
      (charset) =>
        `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    );
}

export function sitePage(): Plugin {
  const sameOrigin = "'self'";
  return {
    name: "arrivals-site",
    apply: "build",
    transformIndexHtml: (html) =>
      withPolicy(html.replace("</title>", `</title>\n    <script>${OPENING}</script>`), {
        "script-src": `${sameOrigin} 'wasm-unsafe-eval' ${hash(OPENING)}`,
        "style-src": sameOrigin,
        "font-src": sameOrigin,
        "connect-src": sameOrigin,
      }),
  };
}

/** Folds the styles, the script, and each of the `modules` under its id, into `arrivals.html`. */
export function singlePage(modules: Record<string, string>): Plugin {
  return {
    name: "arrivals-single",
    enforce: "post",
    // Vite's own plugins finish the script late, so this comes after them.
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const take = (ending: string): string => {
          const [file, ...others] = Object.values(bundle).filter(({ fileName }) =>
            fileName.endsWith(ending),
          );
          if (!file || others.length > 0)
            throw new Error(`the single file needs exactly one ${ending} file`);
          return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
        };
        const script = take(".js");
        const style = take(".css");
        const parts = [
          ...Object.entries(modules).map(([id, path]) => [id, packed(readFileSync(path))]),
          ["styles", packed(style)],
          ["code", packed(script)],
        ].map(([id, text]) => `<script type="text/plain" id="${id}">${text}</script>\n`);
        const page = withPolicy(
          take(".html").replace(
            /\s*<script type="module".*?<\/script>|\s*<link rel="stylesheet".*?>/g,
            "",
          ),
          {
            "script-src": `'wasm-unsafe-eval' ${hash(UNPACK)} ${hash(script)}`,
            "style-src": hash(style),
            "font-src": "data:",
          },
        );
        const inside = `${parts.join("")}<script type="module">${UNPACK}</script>\n`;
        for (const name of Object.keys(bundle)) Reflect.deleteProperty(bundle, name);
        this.emitFile({
          type: "asset",
          fileName: "arrivals.html",
          source: page.replace("</body>", () => `${inside}</body>`),
        });
      },
    },
  };
}
