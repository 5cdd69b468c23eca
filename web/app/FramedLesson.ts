import { type ReadonlySignal, type Signal, batch, computed, signal } from "@preact/signals";
import { type Stops, joinedStops, stopsOfPlot, stopsOfRewind, stopsOfRun } from "../embed/Stops";
import type { Engine } from "../engine/Engine";
import { toRefusal } from "../engine/refusal";
import { lookUp } from "../lessons/course";
import { type OpenScreen, openScreen } from "../lessons/openScreen";
import type { Place } from "../state/place";
import { WHOLE_RUN } from "../state/stops";

export interface FramedScreen extends OpenScreen {
  place: Place;
  showsTheory: Signal<boolean>;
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
    const parts = this.screens.value?.map(
      ({ screen, session, firstStop, showsTheory, rewinder }) =>
        rewinder
          ? stopsOfRewind(rewinder)
          : screen.plot
            ? stopsOfPlot(showsTheory)
            : stopsOfRun(session.playback, firstStop),
    );
    return parts ? joinedStops(parts, this.present) : null;
  });

  /** With `isWhole`, it has all screens of a lesson, and else one. */
  constructor(
    private readonly engine: Engine,
    private readonly isWhole: boolean,
  ) {}

  /** Turns to any screen, as the frame's own buttons do. */
  go(place: Place): void {
    const { lesson, index } = lookUp(place);
    const known = this.places.value.findIndex(
      (own) => own.lesson === place.lesson && own.screen === index,
    );
    this.screen.value?.session.playback.step(0);
    if (known >= 0) return void (this.present.value = known);
    const numbers = this.isWhole && lesson ? [...lesson.screens.keys()] : [index];
    const places = numbers.map((screen) => ({ ...place, screen }));
    this.screens.value?.forEach(({ session }) => session.close());
    batch(() => {
      this.screens.value = null;
      this.problem.value = undefined;
      this.places.value = places;
      this.present.value = numbers.indexOf(index);
    });
    this.open(places).catch((thrown) => (this.problem.value = toRefusal(thrown).message));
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
      if (Array.isArray(screen.at) && !screen.playsOn)
        session.playback.choices.value = { ...WHOLE_RUN, to: screen.at[0] };
    if (places === this.places.value) this.screens.value = screens;
    else screens.forEach(({ session }) => session.close());
  }
}
