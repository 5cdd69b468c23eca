import { useLayoutEffect, useState } from "preact/hooks";
import type { TabMemory } from "../state/TabMemory";
import { useWindowEvent } from "../ui/hooks";

/** On such a screen the settings are a drawer over the page, and on a larger one a column beside it. */
const DRAWER = matchMedia("(width < 1100px), (height < 520px)");

type Page = "playground" | "lab";

export interface SettingsPanel {
  isOpen: boolean;
  toggle: () => void;
  /** Uncovers the page, for a choice that is to be seen there. A column stays open. */
  closeDrawer: () => void;
}

/** The Playground begins with its picture alone, and the Lab with what it experiments on. */
function openAtFirst(memory: TabMemory | null): Record<Page, boolean> {
  const { playground, lab } = memory?.take("settings") ?? {};
  return { playground: playground === true, lab: typeof lab === "boolean" ? lab : !DRAWER.matches };
}

/** Whether the settings of a page are open. That outlasts a reload. */
export function useSettingsPanel(memory: TabMemory | null, page: Page): SettingsPanel {
  const [open, setOpen] = useState(() => openAtFirst(memory));
  useLayoutEffect(() => memory?.keep("settings", open), [open]);
  const closeDrawer = (): void => {
    if (DRAWER.matches) setOpen({ playground: false, lab: false });
  };
  useLayoutEffect(() => {
    DRAWER.addEventListener("change", closeDrawer);
    return () => DRAWER.removeEventListener("change", closeDrawer);
  }, []);
  useWindowEvent("click", (event) => {
    // The path still has a control that the click has removed.
    const isOutside = !event
      .composedPath()
      .some((part) => part instanceof Element && part.matches(".settings, .opens-settings"));
    if (isOutside && open[page]) closeDrawer();
  });
  return {
    isOpen: open[page],
    toggle: () => setOpen({ ...open, [page]: !open[page] }),
    closeDrawer,
  };
}
