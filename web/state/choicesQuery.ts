// The choices of stops as options in an address. Only embeds and Share load this.

import { type Query, flag, isOn, options, wholeOption } from "./address";
import { type Choices, PACES, type Pace } from "./stops";

/** `hasBeat` says whether the link in the address points into the run. */
export function choicesInAddress(hasBeat: boolean): Choices {
  const pace = options.get("pace") ?? "";
  return {
    from: wholeOption("from"),
    to: wholeOption("to"),
    pace: Object.hasOwn(PACES, pace) ? (pace as Pace) : "beats",
    pseudocode: isOn("pseudocode"),
    legend: isOn("legend"),
    optimum: isOn("optimum"),
    slide: isOn("slide"),
    prices: isOn("prices"),
    exact: isOn("exact"),
    // Addresses with `from` alone are in people's decks, and must keep their count of steps.
    hasLeadIn: !hasBeat && !options.has("pace") && !isOn("slide"),
  };
}

export function choicesAsQuery(choices: Choices): Query {
  const { from, to, pace, pseudocode, legend, optimum, slide, prices, exact } = choices;
  return {
    slide: flag(slide),
    from,
    to,
    pace: pace === "beats" && from === undefined ? undefined : pace,
    pseudocode: flag(pseudocode),
    legend: flag(legend),
    optimum: flag(optimum),
    prices: flag(slide && prices),
    exact: flag(slide && exact),
  };
}
