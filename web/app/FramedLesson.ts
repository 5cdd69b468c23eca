import { type ReadonlySignal, type Signal, batch, computed, signal } from "@preact/signals";
import { type Stops, joinedStops, stopsOfPlot, stopsOfRewind, stopsOfRun } from "../embed/Stops";
import type { Engine } from "../engine/Engine";
import { toRefusal } from "../engine/refusal";
import { lookUp } from "../lessons/course";
import { type OpenScreen, lastArrivalOf, openScreen } from "../lessons/openScreen";
import type { Place } from "../state/place";
import { WHOLE_RUN } from "../state/stops";

export interface FramedScreen extends OpenScreen {
  place: Place;
  showsTheory: Signal<boolean>;
}

export function stopsOf({
  screen,
  session,
  firstStop,
  showsTheory,
  rewinder,
}: FramedScreen): Stops {
  if (rewinder) return stopsOfRewind(rewinder);
  return screen.plot ? stopsOfPlot(showsTheory) : stopsOfRun(session.playback, firstStop);
}

/** The screens of a lesson that an embed steps through. All are open, so that their stops can be counted. */
export class FramedLesson {
  /** Null while they are being opened. */
  readonly screens: Signal<FramedScreen[] | null> = signal(null);
  readonly problem: Signal<string | undefined> = signal(undefined);
  private readonly places: Signal<Place[]> = signal([]);
  private readonly present: Signal<number> = signal(0);

  readonly place: ReadonlySignal<Place | undefined> = computed(
    () => this.places.value[this.present.value],
  );
  readonly screen: ReadonlySignal<FramedScreen | undefined> = computed(
    () => this.screens.value?.[this.present.value],
  );
  readonly stops: ReadonlySignal<Stops | null> = computed(() => {
    const parts = this.screens.value?.map(stopsOf);
    return parts ? joinedStops(parts, this.present) : null;
  });

  /** With `isWhole`, the embed steps through all screens of a lesson. Otherwise it has only one. */
  constructor(
    private readonly engine: Engine,
    private readonly isWhole: boolean,
  ) {}

  /** Turns to any screen, as the frame's own buttons do. */
  go(place: Place): void {
    const { lesson, index } = lookUp(place);
    const known = this.places.value.findIndex(
      (framed) => framed.lesson === place.lesson && framed.screen === index,
    );
    this.screen.value?.session.playback.pause();
    if (known >= 0) {
      this.present.value = known;
      return;
    }
    const numbers = this.isWhole && lesson ? [...lesson.screens.keys()] : [index];
    const places = numbers.map((screen) => ({ ...place, screen }));
    for (const { session } of this.screens.value ?? []) session.close();
    batch(() => {
      this.screens.value = null;
      this.problem.value = undefined;
      this.places.value = places;
      this.present.value = numbers.indexOf(index);
    });
    this.open(places).catch((thrown) => {
      this.problem.value = toRefusal(thrown).message;
    });
  }

  private async open(places: Place[]): Promise<void> {
    const opening = places.flatMap((place) => {
      const { screen } = lookUp(place);
      return screen
        ? openScreen(this.engine, screen).then((opened) => ({
            ...opened,
            place,
            showsTheory: signal(true),
          }))
        : [];
    });
    const screens = await Promise.all(opening);
    for (const { screen, session } of screens)
      session.playback.choices.value = { ...WHOLE_RUN, to: lastArrivalOf(screen) };
    const isStillWanted = places === this.places.value;
    if (isStillWanted) this.screens.value = screens;
    else for (const { session } of screens) session.close();
  }
}
