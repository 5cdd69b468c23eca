import type { Slide } from "../../figure/slide";

/** A file that takes one slide after another. */
export interface SlideFile {
  /** `link` opens the slide's stop. It is null if the instance is too large for one. */
  add(slide: Slide, link: string | null): Promise<void> | void;
  finish(): Promise<Blob> | Blob;
}

export type StartFile = (title: string, count: number) => SlideFile;

/** Pixels for each unit of a slide, which makes a slide 2560 wide. */
export const SHARPNESS = 8 / 3;
