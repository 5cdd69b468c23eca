import type { JSX } from "preact";
import licences from "../generated/licences.txt?raw";

/** The terms of Arrivals and of all that it contains. */
export default function Licences(): JSX.Element {
  return (
    <pre class="licences" tabIndex={0} role="group" aria-label="Licences">
      {licences}
    </pre>
  );
}
