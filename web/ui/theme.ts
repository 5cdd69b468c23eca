import { type Signal, effect, signal } from "@preact/signals";

export const THEMES = {
  auto: "As the system",
  light: "Light",
  dark: "Dark",
  projector: "Projector",
};
export type Theme = keyof typeof THEMES;

export const THEME_KEY = "arrivals.theme";

export const theme: Signal<Theme> = signal("auto");

/** Starts from the theme that is named, if it is one, and keeps the page in the present one. */
export function applyTheme(named: string | null): void {
  if (named !== null && Object.hasOwn(THEMES, named)) theme.value = named as Theme;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = signal(system.matches);
  system.addEventListener("change", () => {
    isDark.value = system.matches;
  });
  effect(() => {
    const systemTheme = isDark.value ? "dark" : "light";
    document.documentElement.dataset.theme = theme.value === "auto" ? systemTheme : theme.value;
  });
}
