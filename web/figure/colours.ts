// The light theme of ui/themes.css, for the parts of an export that are not drawn from the page.

export const INK = "#1b2230";
export const MUTED = "#585d68";
export const FAINT = "#878a91";
export const WASH = "#ebe8e0";
export const LOCAL = { ink: "#2457c5", wash: "#d3e1fb" };
export const PROPOSAL = { line: "#cf7800", ink: "#874b00", wash: "#fdecc8" };
export const BLOCKED = { ink: "#b92a2a", wash: "#fbe3e0" };
export const OPTIMUM = "#0b7255";
