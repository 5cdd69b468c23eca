/**
 * The single file as a script, which is what Quarto knows how to copy beside a deck or into it.
 * The plugin makes every frame from this one copy.
 * @param {string} page
 * @returns {string}
 */
export function pageScript(page) {
  return `window.arrivalsPage = ${JSON.stringify(page).replaceAll("<", "\\x3c")};\n`;
}
