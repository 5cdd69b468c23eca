import { useEffect, useState } from "preact/hooks";

export interface Job {
  isRunning: boolean;
  /** Does nothing while other work is running. What cancelled work throws is dropped. */
  run: (work: (signal: AbortSignal) => Promise<void>) => Promise<void>;
  cancel: () => void;
}

/** Long work that the user can cancel. It is also cancelled when its component is removed. */
export function useJob(): Job {
  const [job, setJob] = useState<AbortController | null>(null);
  useEffect(() => () => job?.abort(), [job]);
  return {
    isRunning: job !== null,
    async run(work) {
      if (job) return;
      const started = new AbortController();
      setJob(started);
      try {
        await work(started.signal);
      } catch (thrown) {
        if (!started.signal.aborted) throw thrown;
      } finally {
        setJob((present) => (present === started ? null : present));
      }
    },
    cancel() {
      job?.abort();
      setJob(null);
    },
  };
}
