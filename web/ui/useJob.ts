import { useEffect, useState } from "preact/hooks";

export interface Job {
  isRunning: boolean;
  /** Does nothing while another is running. Once it is cancelled, what it throws is dropped. */
  run: (work: (signal: AbortSignal) => Promise<void>) => Promise<void>;
  cancel: () => void;
}

/** Long work that can be cancelled, and is when its component goes. */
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
