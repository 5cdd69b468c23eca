import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Cancelled, Channel } from "../engine/Channel";
import { Refused, toRefusal } from "../engine/refusal";
import { worded } from "../engine/wording";
import { OWN } from "../engine/runs";
import type { Session } from "../state/Session";
import { formatNumber, formatPercent, sentence } from "../ui/format";

/** Up to this many bidders, the exact value is quick enough to be calculated unasked. */
const MOST_UNASKED = 9;
/** The user's own code is run on every order. With fewer that is quick, and with more it is refused. */
const SLOW_FOR_OWN = 8;

type Exact = { for: string; value?: number; problem?: string };

/** Where there is little room, a refusal that has a way round gives only that. */
function problemOf(thrown: unknown, isBrief = false): string {
  const hints = thrown instanceof Refused && isBrief ? thrown.error.note.hints : [];
  return hints.length > 0
    ? worded({ text: "no exact value is calculated", hints })
    : toRefusal(thrown).message;
}

/** The true expected value of one of the runs' algorithms, from a worker of its own. */
export function ExactValue({
  session,
  side,
  isBrief,
}: {
  session: Session;
  side: number;
  isBrief?: boolean;
}): JSX.Element {
  const scene = session.scene.value;
  const optimum = session.optimum.value;
  const algorithm = side ? scene.rival : scene.algorithm;
  const isOwn = algorithm === OWN;
  const question = [
    scene.fingerprint,
    isOwn ? scene.codeFingerprint : algorithm,
    scene.sample,
  ].join();
  const isUnasked = isOwn
    ? scene.bidders.length !== SLOW_FOR_OWN
    : scene.bidders.length <= MOST_UNASKED;
  const channel = useMemo(() => new Channel("small"), [session]);
  const [exact, setExact] = useState<Exact | null>(null);
  const calculate = (): void => {
    setExact({ for: question });
    channel.call("exact", session.draft.value, side).then(
      ({ expected }) => setExact({ for: question, value: expected }),
      (thrown) =>
        thrown instanceof Cancelled ||
        setExact({ for: question, problem: problemOf(thrown, isBrief) }),
    );
  };
  useEffect(() => {
    if (channel.isBusy) channel.stop();
    if (isUnasked) calculate();
    // A calculation that was stopped must not look under way when Undo brings its question back.
    else setExact((old) => (old?.value === undefined && !old?.problem ? null : old));
  }, [question]);
  useEffect(() => () => channel.stop(), [channel]);

  const answer = exact?.for === question ? exact : null;
  const share = (value: number): string =>
    optimum?.fractional
      ? `, or ${formatPercent(value / optimum.fractional)} of ${scene.kind === "graph" ? "OPT" : "the LP optimum"}`
      : "";
  return (
    <p data-testid="exact">
      {answer?.value !== undefined ? (
        <>
          Its exact average here is <b>{formatNumber(answer.value)}</b>
          {share(answer.value)}.
        </>
      ) : answer?.problem ? (
        sentence(answer.problem)
      ) : answer || isUnasked ? (
        "Calculating its exact average…"
      ) : (
        <button type="button" class="link" onClick={calculate}>
          Calculate its exact average
        </button>
      )}
    </p>
  );
}
