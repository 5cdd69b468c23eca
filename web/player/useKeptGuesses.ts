import { effect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Prediction, PredictionOption } from "../generated/types";
import type { Session } from "../state/Session";
import { END, START } from "../state/timeline";

/** A number that tells one run's questions from another's. */
function checksumOf(questions: Prediction[]): number {
  let checksum = 0;
  for (const character of JSON.stringify(questions))
    checksum = (Math.imul(checksum, 31) + character.charCodeAt(0)) | 0;
  return checksum;
}

/** Takes up the guesses and the place from before a reload, if the questions are the same. */
function restore({ memory, playback }: Session, questions: Prediction[]): void {
  const { checksum, chosen, position } = memory?.take("prediction") ?? {};
  if (checksum !== checksumOf(questions) || !Array.isArray(chosen)) return;
  const guesses = new Map<Prediction, PredictionOption>();
  for (const [index, question] of questions.entries()) {
    const option = question.options.find((_, place) => place === chosen[index]);
    if (option) guesses.set(question, option);
  }
  playback.guesses.value = guesses;
  if (playback.wanted.value !== START) return;
  if (position === "end") playback.seek(END);
  else if (typeof position === "number") playback.seek(position);
}

/** Lets the guesses, and the place among them, outlast a reload. */
export function useKeptGuesses(session: Session, questions: Prediction[] | null): void {
  const { memory, playback } = session;
  useLayoutEffect(() => {
    if (!memory || !questions) return;
    restore(session, questions);
    const checksum = checksumOf(questions);
    return effect(() => {
      const guesses = playback.guesses.value;
      const chosen = questions.map((question) => {
        const guess = guesses.get(question);
        return guess ? question.options.indexOf(guess) : null;
      });
      const position = playback.wanted.value === END ? "end" : playback.wanted.value;
      memory.keep("prediction", { checksum, chosen, position });
    });
  }, [session, questions]);
}
