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

export type Report =
  | State
  | { arrivals: "leave"; direction: "forward" | "back" }
  | ({ arrivals: "key" } & Key)
  | { arrivals: "edited"; link: string }
  | { arrivals: "stills"; stills: Still[] }
  | { arrivals: "failed"; message: string };

export interface Command {
  arrivals: "step" | "back" | "play" | "pause" | "seek" | "report" | "attach" | "open" | "stills";
  step?: number | "end";
  stop?: number;
  link?: string;
  ticket?: number;
}
