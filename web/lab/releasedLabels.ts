// Up to the release a27116c, links named a toggled series by its English label. This table gives the
// ids for every label that they can hold. It is frozen: it does not follow a rewording, and a new
// series or algorithm gets no entry.
//
// The link's decoder treats these keys as plain text, and every visitor downloads it. So the table
// is here, beside the plots that define the ids, and is fetched only with them.

/** The algorithms' ids, by their short names at that release. */
const ALGORITHMS = {
  "Algorithm 1": "matching",
  "Algorithm 2": "hypermatching",
  "Corollary 5": "bundles",
  "Theorem 9": "submodular",
  Greedy: "greedy",
  Ranking: "ranking",
  "Sample and price": "sample-and-price",
  "Old sample and price": "old-sample-and-price",
  "Ties to the earlier bidder": "first-come",
  "Your own": "own",
};

type Row = [plot: string, label: string, ...ids: string[]];

const ROWS: Row[] = [
  ["convergence", "Mean so far", "mean"],
  ["convergence", "Exact", "exact"],
  ["convergence", "Guarantee", "guarantee"],
  ...["algorithms", "sample"].flatMap((plot): Row[] => [
    [plot, "Measured", "measured"],
    [plot, "Exact", "exact"],
    [plot, "Guarantee", "guarantee"],
  ]),
  ...["gain", "offer", "free"].flatMap((plot): Row[] => [
    [plot, "Measured", "measured"],
    [plot, "Bound of Lemma 1", "bound:matching", "bound:submodular"],
    [plot, "Bound of Lemma 3", "bound:hypermatching"],
  ]),
  ...Object.entries(ALGORITHMS).flatMap(([name, algorithm]): Row[] => [
    ["sweep", name, `measured:${algorithm}`],
    ["sweep", `Guarantee of ${name}`, `guarantee:${algorithm}`],
  ]),
  ["lower-bound", "OPT, measured", "measured-optimum"],
  ["lower-bound", "OPT, exact", "exact-optimum"],
  ["lower-bound", "Algorithm 2", "measured:hypermatching"],
  ["lower-bound", "Corollary 5", "measured:bundles"],
  ["lower-bound", "Greedy, exact", "exact:greedy"],
  ["lower-bound", "Greedy, measured", "measured:greedy"],
  ["lower-bound", "Your own", "measured:own"],
  ["lower-bound", "The bound of 2", "bound"],
  ["search", "Lowest exact ratio", "lowest"],
  ["search", "Guarantee", "guarantee"],
];

const KEYS_BY_RELEASED_KEY = new Map(
  ROWS.map(([plot, label, ...ids]) => [`${plot}/${label}`, ids.map((id) => `${plot}/${id}`)]),
);

/**
 * The keys of `LabView.toggled`, with ids in the place of any labels. An id is never taken for a
 * label, since ids are in lower case and each of these labels has a capital.
 */
export function withIds(toggled: string[]): string[] {
  return [...new Set(toggled.flatMap((key) => KEYS_BY_RELEASED_KEY.get(key) ?? key))];
}
