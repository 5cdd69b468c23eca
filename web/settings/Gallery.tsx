import type { JSX } from "preact";
import type { Visit } from "../session/Visit";
import { Dialog } from "../ui/Dialog";
import { Drafts } from "./Drafts";
import { Thumbnail } from "./Thumbnail";
import "./gallery.css";

export default function Gallery({
  visit,
  onClose,
}: {
  visit: Visit;
  onClose: () => void;
}): JSX.Element {
  const { session } = visit;
  const open = (example: string): void => {
    session.report(session.load({ example }));
    onClose();
  };
  return (
    <Dialog title="Examples and drafts" class="gallery" onClose={onClose}>
      <ul class="examples">
        {session.engine.catalog.examples.map(({ id, name, point }) => (
          <li>
            <button type="button" onClick={() => open(id)}>
              <Thumbnail engine={session.engine} id={id} />
              <span>
                <b>{name}</b> <small>{point}</small>
              </span>
            </button>
          </li>
        ))}
      </ul>
      <Drafts
        onOpen={(draft) => {
          visit.resume(draft);
          onClose();
        }}
      />
    </Dialog>
  );
}
