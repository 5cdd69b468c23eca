import { ArrowDown, ArrowUp, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Clearance } from "../stage/editing";
import type { StageNode } from "../stage/nodes";
import { IconButton } from "../ui/IconButton";
import { SubmitButton } from "../ui/SubmitButton";
import { Problem } from "../ui/Problem";
import type { Point } from "../ui/geometry";
import { useWindowEvent } from "../ui/hooks";
import { Chip } from "./Chip";
import type { BidCard, Card, Editor, NameCard } from "./Editor";
import { placeCard } from "./placeCard";
import "./card.css";

const PROBLEM_ID = "card-problem";

/** Where a card's first field lies, from the card's top left corner. */
const FIRST_FIELD = { x: 48, y: 28 };

/** The name of the field to type in next. A bid gets its items first, and then its weight. */
function nextField(card: Card): string {
  if (card.kind !== "bid") return "name";
  return card.items.length > 0 ? "weight" : "items";
}

function nodeOf(card: Card): StageNode {
  if (card.kind !== "bid") return { kind: card.kind, index: card.index };
  return card.bid === null
    ? { kind: "bidder", index: card.bidder }
    : { kind: "bid", bidder: card.bidder, bid: card.bid };
}

function BidFields({ editor, card }: { editor: Editor; card: BidCard }): JSX.Element {
  const { bidders, items } = editor.session.scene.value;
  const field = editor.refusal.value?.field;
  return (
    <>
      <div class="row">
        <input
          name="weight"
          class="weight"
          aria-label="Weight"
          inputMode="decimal"
          value={card.weight}
          aria-invalid={field === "weight"}
          aria-describedby={PROBLEM_ID}
          onInput={(event) => editor.update({ weight: event.currentTarget.value })}
        />
        <span class="whose">
          {card.bid === null ? "new bid" : "bid"} by {bidders[card.bidder]?.name} for
        </span>
      </div>
      <div class="chips">
        {card.items.map((item) => (
          <Chip key={item} name={items[item]} onRemove={() => editor.toggleItem(item)} />
        ))}
        <input
          name="items"
          aria-label="Items"
          placeholder={
            card.items.length > 0 ? "Bundle: pick or type more items" : "Pick items, or type: A, B"
          }
          value={card.typed}
          aria-invalid={field === "items"}
          aria-describedby={PROBLEM_ID}
          onInput={(event) => editor.update({ typed: event.currentTarget.value })}
        />
      </div>
    </>
  );
}

function NameFields({ editor, card }: { editor: Editor; card: NameCard }): JSX.Element {
  return (
    <input
      name="name"
      aria-label={`Name of the ${card.kind}`}
      value={card.name}
      aria-invalid={editor.refusal.value !== null}
      aria-describedby={PROBLEM_ID}
      onInput={(event) => editor.update({ name: event.currentTarget.value })}
    />
  );
}

interface Props {
  editor: Editor;
  card: Card;
  /** Where its first field should be, in pixels of the stage. */
  anchor: Point;
  clearance?: Clearance;
}

export function CardView({ editor, card, anchor, clearance = {} }: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const node = nodeOf(card);
  const cameFromKeyboard = useRef(document.activeElement?.matches("[data-node]") ?? false).current;
  const focus = (name: string): void => {
    const input = form.current?.querySelector<HTMLInputElement>(`[name=${name}]`);
    input?.focus();
    input?.select();
  };

  const refusal = editor.refusal.value;
  useLayoutEffect(() => {
    const element = form.current;
    const stage = element?.closest(".stage");
    if (!element || !stage) return;
    const { x, y } = placeCard(
      {
        x: anchor.x - FIRST_FIELD.x,
        y: anchor.y - FIRST_FIELD.y,
        width: element.offsetWidth,
        height: element.offsetHeight,
      },
      { x: 0, y: stage.scrollTop, width: stage.clientWidth, height: stage.clientHeight },
      clearance,
    );
    element.style.left = `${x}px`;
    element.style.top = `${y}px`;
  });
  const itemCount = card.kind === "bid" ? card.items.length : null;
  useLayoutEffect(() => focus(nextField(card)), [itemCount]);
  useLayoutEffect(() => {
    if (refusal) focus(refusal.field ?? "name");
  }, [refusal]);

  // The stage handles presses on its own nodes, which may add to this card.
  const saveIfOutside = ({ target }: Event): void => {
    if (target instanceof Element && !target.closest(".card, [data-node]")) void editor.save();
  };
  // A pointer event would not do: it has no count of clicks, so a double click would close the card.
  useWindowEvent("mousedown", saveIfOutside);
  useWindowEvent("touchstart", saveIfOutside);

  const returnFocus = (): void => {
    if (cameFromKeyboard) editor.focusRequest.value = node;
  };
  const onSubmit = (): void => {
    void editor.submit().then((isSaved) => {
      if (isSaved) returnFocus();
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") {
      editor.cancel();
      returnFocus();
    } else if (
      event.key === "Enter" &&
      itemCount === 0 &&
      event.target instanceof HTMLInputElement &&
      event.target.name === "items"
    ) {
      // The items were typed first, and the weight is still to come.
      event.preventDefault();
      focus("weight");
    }
  };
  const isNew = card.kind === "bid" && card.bid === null;
  return (
    <form
      ref={form}
      class="card"
      aria-label={isNew ? "New bid" : `Edit the ${card.kind}`}
      autocomplete="off"
      onKeyDown={onKeyDown}
    >
      {card.kind === "bid" ? (
        <BidFields editor={editor} card={card} />
      ) : (
        <NameFields editor={editor} card={card} />
      )}
      {card.kind === "bidder" && editor.session.scene.value.kind !== "hypergraph" && (
        <button
          type="button"
          onClick={() =>
            void editor.save().then((isSaved) => {
              if (isSaved) editor.editValuation(card.index, []);
            })
          }
        >
          Valuation of bundles…
        </button>
      )}
      <Problem id={PROBLEM_ID} message={refusal?.message} />
      <div class="row actions">
        {isNew ? (
          <button type="button" onClick={() => editor.cancel()}>
            Cancel
          </button>
        ) : (
          <IconButton
            icon={Trash2}
            label={`Delete the ${card.kind}`}
            onClick={() => void editor.delete(node).then(returnFocus)}
          />
        )}
        {card.kind === "bidder" && (
          <>
            <IconButton
              icon={ArrowUp}
              label="Arrive earlier"
              onClick={() => void editor.shift(card.index, -1).then(() => editor.open(node))}
            />
            <IconButton
              icon={ArrowDown}
              label="Arrive later"
              onClick={() => void editor.shift(card.index, 1).then(() => editor.open(node))}
            />
          </>
        )}
        <SubmitButton onSubmit={onSubmit}>Done</SubmitButton>
      </div>
    </form>
  );
}
