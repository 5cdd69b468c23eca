// The pages and dialogs that are fetched only when they are opened.

import { lazy } from "../ui/lazy";

export const Lab = lazy(() => import("../lab/Lab"));
export const PlotDownloads = lazy(() => import("../lab/export/PlotDownloads"));
export const Lessons = lazy(() => import("./LessonsPage"));
export const ShareDialog = lazy(() => import("../share/ShareDialog"));
export const ShareLesson = lazy(() => import("./ShareLesson"));
export const ImportDialog = lazy(() => import("../files/ImportDialog"));
export const HelpDialog = lazy(() => import("./HelpDialog"));
export const CodePanel = lazy(() => import("../code/CodePanel"));
