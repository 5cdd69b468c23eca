import type { Session } from "../state/Session";
import { formatGuarantee, formatNumber, formatRatio } from "../ui/format";
import type { Facts } from "./types";

/** Asks the engine for every number that a screen may mention. */
export async function factsOf(session: Session): Promise<Facts> {
  const { main } = session.engine;
  const draft = session.draft.value;
  const scene = session.scene.value;
  const [run, rival] = session.runs.value;
  const { integral, fractional } = await main.call("optimum", draft, 1);
  const average = (side: number): Promise<string> =>
    main.call("exact", draft, side).then(
      ({ expected }) => formatRatio(expected / fractional),
      () => "an unknown share",
    );
  const figure = (value: number | undefined): string => formatNumber(value ?? 0);
  return {
    n: scene.bidders.length,
    m: scene.items.length,
    d: scene.largestBundle,
    b: scene.capacity,
    k: run?.sample ?? 0,
    opt: figure(integral),
    lp: figure(fractional),
    value: figure(run?.steps.at(-1)?.value),
    rivalValue: figure(rival?.steps.at(-1)?.value),
    average: await average(0),
    rivalAverage: await average(1),
    guarantee: formatGuarantee(run?.guarantee.share ?? 0),
    fairShare: figure(Number((fractional / scene.bidders.length).toFixed(2))),
    who: (step) => scene.bidders[scene.order[step - 1] ?? -1]?.name ?? "",
    local: (step) => figure(run?.steps[step - 1]?.local?.value),
    offer: (step) => figure(run?.steps[step - 1]?.proposal[0]?.weight),
  };
}
