// What an embed and its host say to each other. docs/teaching.md documents it.

export interface State {
  arrivals: "state";
  step: number;
  steps: number;
  beat: string;
  value: number;
  playing: boolean;
  atStart: boolean;
  atEnd: boolean;
  /** The place among the stops, from 0, and their count, which grows while `computing`. */
  stop: number;
  stops: number;
  computing: boolean;
  /** The ticket of the last command that had one. It tells a host whether its command was obeyed yet. */
  ticket?: number;
}

/** A picture of one stop. */
export interface Still {
  svg: string;
  text: string;
  link: string;
}

export type Key = Pick<
  KeyboardEvent,
  "key" | "code" | "keyCode" | "shiftKey" | "ctrlKey" | "altKey" | "metaKey"
>;

/** The way that the finger went. */
export type Swipe = "left" | "right" | "up" | "down";

export type Report =
  | { arrivals: "loading" }
  | { arrivals: "waiting" }
  | State
  | { arrivals: "swipe"; towards: Swipe }
  | { arrivals: "leave"; direction: "forward" | "back" }
  | ({ arrivals: "key" } & Key)
  | { arrivals: "edited"; link: string }
  | { arrivals: "stills"; stills: Still[] }
  | { arrivals: "failed"; message: string };

export interface Command {
  arrivals:
    | "step"
    | "back"
    | "play"
    | "pause"
    | "seek"
    | "report"
    | "attach"
    | "open"
    | "stills"
    | "instance";
  /** The answer to `waiting`: a file's text, or its bytes in any encoding. */
  file?: string | ArrayBuffer;
  step?: number | "end";
  stop?: number;
  link?: string;
  ticket?: number;
}
