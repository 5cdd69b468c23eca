import { type JSX, render } from "preact";
import { capture } from "./capture";
import type { Figure } from "./shapes";
import "./offstage.css";

/** Draws a picture out of sight, still and in the light theme, and returns its shapes. */
export function offstage(picture: JSX.Element): Figure {
  const room = document.body.appendChild(document.createElement("div"));
  room.className = "offstage";
  room.dataset.theme = "light";
  try {
    render(picture, room);
    const svg = room.querySelector("svg");
    if (!svg) throw new Error("there is no picture to export");
    return capture(svg);
  } finally {
    render(null, room);
    room.remove();
  }
}
