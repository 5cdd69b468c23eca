import { BASELINE, type Figure, type Shape } from "./shapes";
import { FONTS, pathData } from "./svg";

/** Wide enough for a full-screen slide. */
const PIXELS = 2400;

function draw(context: CanvasRenderingContext2D, shape: Shape): void {
  if (shape.kind === "text") {
    context.translate(shape.x, shape.y);
    context.rotate(shape.isUpright ? -Math.PI / 2 : 0);
    context.font = `${shape.isBold ? 600 : 400} ${shape.size}px ${FONTS}`;
    context.textAlign = shape.anchor === "middle" ? "center" : shape.anchor;
    context.fillStyle = shape.colour;
    context.fillText(shape.text, 0, BASELINE * shape.size);
    return;
  }
  const path = new Path2D(shape.kind === "path" ? pathData(shape.commands) : undefined);
  if (shape.kind === "box") path.roundRect(shape.x, shape.y, shape.w, shape.h, shape.radius);
  if (shape.fill) context.fillStyle = shape.fill;
  if (shape.stroke) context.strokeStyle = shape.stroke;
  context.globalAlpha = shape.opacity;
  context.lineWidth = shape.width;
  context.lineCap = shape.isRound ? "round" : "butt";
  context.lineJoin = "round";
  context.setLineDash(shape.dashes);
  if (shape.fill) context.fill(path);
  if (shape.stroke) context.stroke(path);
}

/** Gives the canvas its size, and draws the figure on it with `scale` pixels for each unit. */
export function paint(canvas: HTMLCanvasElement, figure: Figure, scale: number): void {
  canvas.width = Math.round(figure.width * scale);
  canvas.height = Math.round(figure.height * scale);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("the browser cannot draw the image");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const shape of figure.shapes) {
    context.save();
    context.scale(scale, scale);
    draw(context, shape);
    context.restore();
  }
}

export async function toPng(
  figure: Figure,
  scale = Math.min(PIXELS / figure.width, (2 * PIXELS) / figure.height),
): Promise<Blob> {
  const canvas = document.createElement("canvas");
  paint(canvas, figure, scale);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the browser cannot make the image");
  return blob;
}
