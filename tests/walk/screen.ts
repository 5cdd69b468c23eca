// What the walk reads off the page after each step.

export type Screen = ReturnType<typeof readScreen>;

/** Runs in the page. It also reads the settings while they are closed. */
export function readScreen() {
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const texts = (selector: string) => all(selector).map((found) => found.textContent.trim());
  const named = (label: string) => document.querySelector(`[aria-label="${label}"]`);
  const labelled = (label: string) =>
    all("label").find((found) => found.textContent.trim() === label)?.control;
  const chosenIn = (label: string) => {
    const option = named(label)?.selectedOptions[0];
    return option?.value ? { id: option.value, name: option.textContent } : null;
  };
  const { "Show the optimum": showsOptimum, ...fields } = Object.fromEntries(
    all("main label")
      .filter(({ control }) => control && !control.closest("dialog, .table-view, .card"))
      .map(({ control, textContent }) => [
        textContent.trim(),
        control.type === "checkbox" ? control.checked : control.value,
      ]),
  );

  const [tab] = texts("nav [aria-current=page]");
  const [activity] = texts(".page-bar h2");
  const page = activity ?? tab;
  const isPredicting = labelled("Predict each step")?.checked ?? false;
  const isStale = all(".stale").length > 0;

  /** The parts of the screen that its address promises. */
  const linked = () => {
    if (page === "Lessons") return { place: texts(".crumbs") };
    // Each round of the game has an order of its own.
    if (page === "Play it yourself") return { fields };
    // A link to the sheet opens on the exercise, also if the solution was shown.
    if (page === "Exercise sheet") {
      const titles = texts("article h3, .subtitle");
      return { fields, titles: titles.map((title) => title.replace(/^Solution/, "Exercise")) };
    }
    if (page === "Rewind") return { fields, story: texts(".page-bar p, .caption") };
    const settings = {
      fields,
      sizes: texts("[data-testid=sizes]"),
      algorithms: [chosenIn("Algorithm"), chosenIn("Compare with")],
    };
    if (page === "Lab") return { ...settings, study: texts(".topics [aria-pressed=true]") };
    return { ...settings, optimum: texts("[data-testid=score-optimum]") };
  };
  /** Its results, or null where the address leaves them out on purpose. */
  const results = () => {
    // Stop also ends the search for exact values, which a link then finds.
    const findings = ".chart > .aside, .standings tbody tr > :not([data-label=Exact])";
    if (page === "Lab") return isStale ? null : texts(findings);
    // A link to a later step would give the answers away.
    if (page !== "Playground" || isPredicting) return null;
    const step = "[data-testid=place], [data-testid=narration], [data-testid=score-committed]";
    return [...texts(step), showsOptimum];
  };

  const parseDraft = (key: string, value) => (key === "draft" ? JSON.parse(value) : value);
  const isPossible = (label: string) => named(label)?.getAttribute("aria-disabled") === "false";
  return {
    page,
    address: location.href,
    linked: { page, ...linked() },
    results: results(),
    /** The stored drafts by their keys. */
    records: Object.fromEntries(
      Object.entries(localStorage)
        .filter(([key]) => key.startsWith("arrivals.draft."))
        .map(([key, text]) => [key, JSON.parse(text, parseDraft)]),
    ),
    /** Null on a page that has no such buttons. The playground has them once one is possible. */
    history: page === "Playground" ? { undo: isPossible("Undo"), redo: isPossible("Redo") } : null,
    algorithm: chosenIn("Algorithm"),
    rival: chosenIn("Compare with"),
    /** The names that head the runs: one, two, or none for the user's code alone. */
    runs: texts(chosenIn("Compare with") ? ".panel > header h2" : ".pseudocode h2"),
    /** The values of the runs, if they are shown at their end. */
    values: all(".caption[data-beat=end]").length ? texts("[data-testid=score-committed]") : [],
    /** Where a page other than the playground names its algorithm. */
    credits: texts(".page-bar p, .subtitle, [data-testid=result]"),
    ticked: texts(".lineup label:has(:checked)"),
    standings: isStale ? [] : texts(".standings tbody th"),
    canGoBack: navigation.canGoBack,
    canGoForward: navigation.canGoForward,
  };
}
