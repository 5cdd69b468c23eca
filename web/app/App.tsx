import { CircleHelp, FolderOpen, PanelLeft, Share2 } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Editor } from "../editor/Editor";
import { firstView } from "../lab/studies";
import { Notice } from "../state/Notice";
import type { Workspace } from "../state/Workspace";
import { AlgorithmSettings } from "../settings/AlgorithmSettings";
import { InstanceSettings } from "../settings/InstanceSettings";
import { useWindowEvent } from "../ui/hooks";
import { isTyping } from "../ui/keys";
import { ActivityView } from "./ActivityView";
import { Playground } from "./Playground";
import { HelpDialog, ImportDialog, Lab, Lessons, PlotDownloads, ShareDialog } from "./pages";
import { LESSON_LIST, lessonQuery } from "../state/place";
import { useIncoming } from "./useIncoming";
import "./app.css";
import "./masthead.css";

const PAGES = { playground: "Playground", lab: "Lab", lessons: "Lessons" };
type Page = keyof typeof PAGES;

type Open = "share" | "help" | { importing: File | string | null } | null;

export function App({ workspace }: { workspace: Workspace }): JSX.Element {
  const { session } = workspace;
  const editor = useMemo(() => new Editor(session), [session]);
  const [open, setOpen] = useState<Open>(null);
  // On a wide screen the settings are a column that can be hidden, and on a narrow one a drawer.
  const [isToggled, setToggled] = useState(false);
  const isDrawer = (): boolean => matchMedia("(width < 1100px), (height < 520px)").matches;
  const place = workspace.place.value;
  const activity = session.activity.value;
  const page: Page = place ? "lessons" : session.lab.value ? "lab" : "playground";
  useLayoutEffect(
    () => void (isDrawer() && setToggled(false)),
    [session.loads.value, page, activity === null],
  );
  useIncoming((importing) => setOpen({ importing }));
  useWindowEvent("keydown", (event) => event.key === "?" && !isTyping(event) && setOpen("help"));

  const go = (to: Page): void => {
    if (to === "lessons") workspace.go({ place: place ? LESSON_LIST : workspace.lastLesson });
    else if (to === "lab") workspace.go({ lab: workspace.lastLab ?? firstView() });
    else workspace.go("playground");
  };
  const close = (): void => setOpen(null);
  return (
    <div class={`app ${isToggled ? "toggled" : ""}`}>
      <header class="masthead">
        <h1>Arrivals</h1>
        <nav aria-label="Pages">
          {(Object.keys(PAGES) as Page[]).map((id) => (
            <button
              type="button"
              aria-current={id === page ? "page" : undefined}
              onClick={() => go(id)}
            >
              {PAGES[id]}
            </button>
          ))}
        </nav>
        <p class="tagline">Bidders arrive in random order. Each is served at once, or never.</p>
        {!session.work.isSaved.value && (
          <p class="unsaved" role="status">
            This draft is not saved: the browser will not store it. Use Share to download it.
          </p>
        )}
        <div class="tools">
          {page !== "lessons" && !activity && (
            <button
              type="button"
              class="quiet"
              aria-expanded={isToggled === isDrawer()}
              onClick={() => setToggled(!isToggled)}
            >
              <PanelLeft aria-hidden /> <span class="kept">Settings</span>
            </button>
          )}
          <button type="button" class="quiet" onClick={() => setOpen({ importing: null })}>
            <FolderOpen aria-hidden /> <span>Import</span>
          </button>
          <button type="button" class="quiet" onClick={() => setOpen("share")}>
            <Share2 aria-hidden /> <span>Share</span>
          </button>
          <button type="button" class="quiet" onClick={() => setOpen("help")}>
            <CircleHelp aria-hidden /> <span>Theme and keys</span>
          </button>
        </div>
      </header>
      {place ? (
        <Lessons workspace={workspace} place={place} />
      ) : page === "lab" ? (
        <Lab
          workspace={workspace}
          settings={
            <>
              <InstanceSettings workspace={workspace} />
              <AlgorithmSettings session={session} />
            </>
          }
          onShare={() => setOpen("share")}
        />
      ) : activity ? (
        <ActivityView
          key={session.loads.value}
          {...{ session, activity }}
          onClose={() => go("playground")}
        />
      ) : (
        <Playground workspace={workspace} editor={editor} />
      )}
      {open === "help" && <HelpDialog onClose={close} />}
      {open === "share" && (
        <ShareDialog
          session={session}
          PlotDownloads={PlotDownloads}
          lesson={place ? lessonQuery(place) : undefined}
          onClose={close}
        />
      )}
      {open !== null && typeof open === "object" && (
        <ImportDialog
          session={session}
          given={open.importing}
          onClose={close}
          onDone={() => (page === "lessons" || activity) && go("playground")}
        />
      )}
      <Notice session={session} />
    </div>
  );
}
