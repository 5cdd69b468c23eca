/** What a call throws, or undefined if it returns. */
export function thrownBy(call) {
  try {
    call();
  } catch (thrown) {
    return thrown;
  }
}
