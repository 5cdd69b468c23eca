/**
 * On a phone the page scrolls, and a panel's last parts may lie under the player. This brings out
 * its caption, and then `above` if that is given. An embed must not scroll the page that holds it.
 */
export function scrollToCaption(panel: Element | null | undefined, above?: Element | null): void {
  if (!panel?.closest(".app")) return;
  for (const part of [panel.querySelector(".caption"), above])
    part?.scrollIntoView({ block: "nearest" });
}
