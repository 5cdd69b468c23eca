/** The engine names the command line's flags and commands. The page has a control for each. */
export function inPageWords(message: string): string {
  const formats: Record<string, string> = { matrix: "a weight matrix", edges: "an edge list" };
  return message
    .replace(/--format (\w+)/g, (_, id: string) => `“Read as ${formats[id] ?? id}”`)
    .replace(/--decimal [.,]( or --decimal ,)?/g, "“Decimal mark”")
    .replace(/--columns( BIDDER,ITEM,WEIGHT)?/g, "“Choose columns”")
    .replace(/use simulate/g, "use the Lab’s trials")
    .replace(/--costs/g, "“Costs”")
    .replace(/--transpose/g, "“Who arrives”");
}
