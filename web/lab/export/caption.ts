// What a reader of an exported plot must know to repeat it.

import { algorithmOf } from "../../engine/runs";
import { counted, formatCount, formatFixed } from "../../ui/format";
import { type Chart, shownIn } from "../chart";
import { nameOf } from "../charts/parts";
import { type Results, countsOf } from "../results";
import { trialsOf } from "../status";

function instanceOf({ view, scene, catalog }: Results): string {
  const { study, parameter } = view.experiment;
  if (study === "lower-bound") return "Proposition 6, with new weights in every trial";
  const { recipe } = scene;
  const generator = catalog.generators.find(({ family }) => family === recipe?.family);
  if (study === "sweep" && recipe && generator) {
    const fixed = generator.parameters
      .filter(([id]) => id !== parameter)
      .map(
        ([id, label, usual]) =>
          `${label.toLowerCase()} = ${formatCount(recipe.values[id] ?? usual)}`,
      );
    const weights = generator.weighted ? [`${recipe.weights} weights`] : [];
    return `${generator.name} (${[...fixed, ...weights, `generator seed ${recipe.seed}`].join(", ")})`;
  }
  const sizes = `n = ${formatCount(scene.bidders.length)}, m = ${formatCount(scene.items.length)}, b = ${formatCount(scene.capacity)}, d = ${scene.largestBundle}`;
  const title = scene.title === null ? "Untitled" : `“${scene.title}”`;
  const seed = recipe ? `, generator seed ${recipe.seed}` : "";
  return `${title} (${sizes}${seed})`;
}

function workOf(results: Results, { id }: Chart): string {
  const { view, descent, measured } = results;
  if (view.experiment.study === "search") return counted(descent.at(-1)?.moves ?? 0, "move");
  const lead = measured[0]?.[0];
  if (view.experiment.study !== "trials") return `${trialsOf(countsOf(results))} at each point`;
  if (id === "algorithms" || !lead) return trialsOf(countsOf(results));
  const sample = lead.sample === null ? "" : ` with k = ${formatCount(lead.sample)}`;
  return `${counted(lead.trials, "trial")} of ${nameOf(results, lead.name)}${sample}`;
}

/** Names the preset of each algorithm that has two, since they give very different curves. */
function presetsOf(results: Results, { id }: Chart): string[] {
  const { outline, view, scene } = results;
  if (view.experiment.study === "trials" && id !== "algorithms") return [];
  return (outline?.contenders ?? []).flatMap(([algorithm, sample]) => {
    const theorem = algorithmOf(scene, algorithm)?.sampleTheorem;
    if (!theorem || typeof sample !== "string") return [];
    const preset = sample === "tight" ? "the tight sample" : `the sample of ${theorem}`;
    return `${nameOf(results, algorithm)} has ${preset}.`;
  });
}

/** Says what the bars, bands and whiskers stand for. */
function meaningOf(chart: Chart): string {
  const styles = shownIn(chart)
    .filter(({ data }) => data.some(({ margin }) => margin !== undefined))
    .map(({ style }) => style);
  if (chart.id === "histogram") return "Each bar is the share of trials in a range of 0.05.";
  const intervals: string[] = [];
  if (styles.includes("band")) intervals.push("bands");
  if (styles.includes("points") || styles.includes("bars")) intervals.push("whiskers");
  if (intervals.length === 0) return "";
  return `The ${intervals.join(" and ")} are 95% intervals of the mean, by Student’s t.`;
}

/** Names the curves that cannot be seen, because an earlier one has the same heights. */
function overlapOf(chart: Chart): string {
  const curves = shownIn(chart).filter(({ style, data }) => style === "band" && data.length > 0);
  const seen = new Set<string>();
  const covered: string[] = [];
  for (const { label, data } of curves) {
    const heights = data.map(({ y }) => formatFixed(y, 3)).join();
    if (seen.has(heights)) covered.push(label);
    seen.add(heights);
  }
  return covered.length > 0 ? `Under another curve: ${covered.join(", ")}.` : "";
}

export function captionOf(results: Results, chart: Chart): string {
  const method = `Instance: ${instanceOf(results)}. ${workOf(results, chart)}, seed ${results.scene.seed}.`;
  return [method, ...presetsOf(results, chart), meaningOf(chart), overlapOf(chart), chart.warning]
    .filter(Boolean)
    .join(" ");
}
