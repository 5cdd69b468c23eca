import type { JSX } from "preact";
import type { Session } from "../state/Session";
import type { ActivityPage } from "../state/activity";
import { lazy } from "../ui/lazy";

const Game = lazy(() => import("../game/Game"));
const RewindPage = lazy(() => import("../rewind/RewindPage"));
const SheetPage = lazy(() => import("../sheet/SheetPage"));

interface Props {
  session: Session;
  activity: ActivityPage;
  onClose?: () => void;
}

/** The page that takes the playground's place. */
export function ActivityView({ activity, ...page }: Props): JSX.Element {
  if ("game" in activity) return <Game {...page} deals={activity.game} />;
  if ("sheet" in activity) return <SheetPage {...page} variants={activity.sheet} />;
  return <RewindPage {...page} />;
}
