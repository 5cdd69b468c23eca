import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Cancelled, Channel } from "../engine/Channel";
import { Refused, toRefusal } from "../engine/refusal";
import { worded } from "../engine/wording";
import { isCode } from "../engine/runs";
import type { Session } from "../state/Session";
import { formatNumber, formatPercent, sentence } from "../ui/format";

/** Up to this many bidders, the exact value is quick enough to be calculated unasked. */
const MOST_UNASKED = 9;
/**
 * A user's code is run on every order, which is slow for just this many bidders. With fewer it is
 * quick, and with more the engine refuses at once.
 */
const SLOW_FOR_CODE = 8;

/** A calculation, which is under way while it has neither a value nor a problem. */
interface Exact {
  /** All that the value depends on. */
  question: string;
  value?: number;
  problem?: string;
}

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
  isAsked,
}: {
  session: Session;
  side: number;
  isBrief?: boolean;
  /** Whether it is calculated at once, however long that takes. */
  isAsked?: boolean;
}): JSX.Element {
  const scene = session.scene.value;
  const optimum = session.optimum.value;
  const algorithm = side ? scene.rival : scene.algorithm;
  const isUsersCode = isCode(scene, algorithm);
  const question = [
    scene.fingerprint,
    isUsersCode ? scene.codeFingerprint : algorithm,
    scene.sample,
  ].join();
  const isQuick = isUsersCode
    ? scene.bidders.length !== SLOW_FOR_CODE
    : scene.bidders.length <= MOST_UNASKED;
  const isUnasked = isQuick || isAsked;
  const channel = useMemo(() => new Channel("small"), [session]);
  const [exact, setExact] = useState<Exact | null>(null);
  const calculate = (): void => {
    setExact({ question });
    channel.call("exact", session.draft.value, side).then(
      ({ expected }) => setExact({ question, value: expected }),
      (thrown) => {
        if (!(thrown instanceof Cancelled))
          setExact({ question, problem: problemOf(thrown, isBrief) });
      },
    );
  };
  useEffect(() => {
    if (channel.isBusy) channel.stop();
    if (isUnasked) calculate();
    // A calculation that was stopped must not look under way when Undo brings its question back.
    else setExact((old) => (old?.value === undefined && !old?.problem ? null : old));
  }, [question]);
  useEffect(() => () => channel.stop(), [channel]);

  const answer = exact?.question === question ? exact : null;
  const optimumName = scene.kind === "graph" ? "OPT" : "the LP optimum";
  const share = (value: number): string =>
    optimum?.fractional
      ? `, or ${formatPercent(value / optimum.fractional)} of ${optimumName}`
      : "";
  const content = (): ComponentChildren => {
    if (answer?.value !== undefined)
      return (
        <>
          Its exact average here is <b>{formatNumber(answer.value)}</b>
          {share(answer.value)}.
        </>
      );
    if (answer?.problem) return sentence(answer.problem);
    if (answer || isUnasked) return "Calculating its exact average…";
    return (
      <button type="button" class="link" onClick={calculate}>
        Calculate its exact average
      </button>
    );
  };
  return <p data-testid="exact">{content()}</p>;
}
