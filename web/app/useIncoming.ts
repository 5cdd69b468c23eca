import { useWindowEvent } from "../ui/hooks";
import { isTyping } from "../ui/keys";
import { pasted } from "../ui/pasted";

/** Calls `receive` with a file that is dropped, or text that is pasted, anywhere on the page. */
export function useIncoming(receive: (content: File | string) => void): void {
  useWindowEvent("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  useWindowEvent("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    receive(file);
  });
  useWindowEvent("paste", (event) => {
    const content = pasted(event);
    if (content && !isTyping(event)) receive(content);
  });
}
