import { CircleHelp, FolderOpen, PanelLeft, Share2 } from "lucide-preact";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Editor } from "../editor/Editor";
import { Notice } from "../state/Notice";
import type { Workspace } from "../state/Workspace";
import { AlgorithmMenu } from "../settings/AlgorithmMenus";
import { AlgorithmSettings } from "../settings/AlgorithmSettings";
import { DraftStatus } from "../settings/DraftStatus";
import { ExamplesButton } from "../settings/ExamplesButton";
import { InstanceSettings } from "../settings/InstanceSettings";
import { useChange, useWindowEvent } from "../ui/hooks";
import { isTyping } from "../ui/keys";
import { ActivityView } from "./ActivityView";
import { Playground } from "./Playground";
import {
  HelpDialog,
  ImportDialog,
  Lab,
  Lessons,
  PlotDownloads,
  ShareDialog,
  ShareLesson,
} from "./pages";
import { openingLabView } from "../state/labView";
import { LESSON_LIST } from "../state/place";
import { useIncoming } from "./useIncoming";
import { useSettingsPanel } from "./useSettingsPanel";
import "./app.css";
import "./masthead.css";

/** The buttons of the masthead. Rewind, the game and the exercise sheet are under Playground. */
const TABS = { playground: "Playground", lab: "Lab", lessons: "Lessons" };
type Tab = keyof typeof TABS;

type OpenDialog = "share" | "help" | { importing: File | string | null } | null;

function openTab({ place, session }: Workspace): Tab {
  if (place.value) return "lessons";
  return session.lab.value ? "lab" : "playground";
}

export function App({ workspace }: { workspace: Workspace }): JSX.Element {
  const { session } = workspace;
  const editor = useMemo(() => new Editor(session), [session]);
  const [dialog, setDialog] = useState<OpenDialog>(null);
  const place = workspace.place.value;
  const activity = session.activity.value;
  const tab = openTab(workspace);
  const settingsPanel = useSettingsPanel(session.memory, tab === "lab" ? "lab" : "playground");
  useChange(settingsPanel.closeDrawer, [session.loads.value, tab, activity === null]);
  useIncoming((importing) => setDialog({ importing }));
  useWindowEvent("keydown", (event) => {
    if (event.key === "?" && !isTyping(event)) setDialog("help");
  });

  const go = (to: Tab): void => {
    if (to === "lessons") workspace.go({ place: place ? LESSON_LIST : workspace.lastLesson });
    else if (to === "lab") workspace.go({ lab: workspace.lastLab ?? openingLabView() });
    else workspace.go("playground");
  };
  const close = (): void => setDialog(null);
  const content = (): JSX.Element => {
    if (place) return <Lessons workspace={workspace} place={place} />;
    if (tab === "lab") {
      const settings = (
        <>
          <InstanceSettings session={session}>
            <ExamplesButton workspace={workspace} />
          </InstanceSettings>
          <AlgorithmSettings session={session}>
            <AlgorithmMenu session={session} />
          </AlgorithmSettings>
        </>
      );
      return <Lab {...{ workspace, settings }} onShare={() => setDialog("share")} />;
    }
    if (activity)
      return (
        <ActivityView
          key={session.loads.value}
          {...{ session, activity }}
          onClose={() => go("playground")}
        />
      );
    return <Playground {...{ workspace, editor }} closeDrawer={settingsPanel.closeDrawer} />;
  };
  return (
    <div class={`app ${settingsPanel.isOpen ? "with-settings" : ""}`}>
      <header class="masthead">
        <h1>Arrivals</h1>
        <nav aria-label="Pages">
          {(Object.keys(TABS) as Tab[]).map((id) => (
            <button
              type="button"
              aria-current={id === tab ? "page" : undefined}
              onClick={() => go(id)}
            >
              {TABS[id]}
            </button>
          ))}
        </nav>
        <p class="tagline">Bidders arrive in random order. Each is served at once, or never.</p>
        <DraftStatus work={session.work} />
        <div class="tools">
          {tab !== "lessons" && !activity && (
            <button
              type="button"
              class="quiet opens-settings"
              aria-expanded={settingsPanel.isOpen}
              onClick={settingsPanel.toggle}
            >
              <PanelLeft aria-hidden /> <span class="kept">Settings</span>
            </button>
          )}
          <button type="button" class="quiet" onClick={() => setDialog({ importing: null })}>
            <FolderOpen aria-hidden /> <span>Import</span>
          </button>
          <button type="button" class="quiet" onClick={() => setDialog("share")}>
            <Share2 aria-hidden /> <span>Share</span>
          </button>
          <button type="button" class="quiet" onClick={() => setDialog("help")}>
            <CircleHelp aria-hidden /> <span>Theme and keys</span>
          </button>
        </div>
      </header>
      {content()}
      {dialog === "help" && <HelpDialog onClose={close} />}
      {dialog === "share" && place && (
        <ShareLesson {...{ session, place, PlotDownloads }} onClose={close} />
      )}
      {dialog === "share" && !place && (
        <ShareDialog {...{ session, PlotDownloads }} onClose={close} />
      )}
      {dialog !== null && typeof dialog === "object" && (
        <ImportDialog
          session={session}
          given={dialog.importing}
          onClose={close}
          onDone={() => {
            if (tab === "lessons" || activity) go("playground");
          }}
        />
      )}
      <Notice session={session} />
    </div>
  );
}
