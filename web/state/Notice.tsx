import { X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { IconButton } from "../ui/IconButton";
import { sentence } from "../ui/format";
import type { Session } from "./Session";
import "../ui/notice.css";

/** A remark goes away by itself, as it covers part of the page. A problem stays. */
const REMARK_MILLISECONDS = 8000;

/** A change that takes longer than this shows that it is under way. */
const BUSY_MILLISECONDS = 150;

/** What a session has to say that belongs to no field, and a bar while it is busy. */
export function Notice({ session }: { session: Session }): JSX.Element {
  const isProblem = session.notice.value !== null;
  const message = session.notice.value ?? session.remark.value;
  useEffect(() => {
    if (session.remark.value === null) return;
    const timer = setTimeout(() => {
      session.remark.value = null;
    }, REMARK_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [session.remark.value]);
  const isWorking = session.work.pending.value > 0;
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    if (!isWorking) return setSlow(false);
    const timer = setTimeout(() => setSlow(true), BUSY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isWorking]);
  const dismiss = (): void => {
    session.notice.value = null;
    session.remark.value = null;
  };
  return (
    <>
      {isWorking && isSlow && <progress class="busy" aria-label="Working" />}
      {message && (
        <div class={`notice ${isProblem ? "" : "remark"}`} role={isProblem ? "alert" : "status"}>
          <p>{sentence(message)}</p>
          <IconButton icon={X} label="Dismiss" class="quiet" onClick={dismiss} />
        </div>
      )}
    </>
  );
}
