/** `setTimeout` fires at once when asked to wait longer than this, which is about 25 days. */
const LONGEST_WAIT = 2_147_483_647;

/** Calls `onTime` after any number of milliseconds. Returns a function that cancels it. */
export function startTimer(milliseconds: number, onTime: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (left: number): void => {
    timer = left > LONGEST_WAIT ? setTimeout(() => wait(left - LONGEST_WAIT), LONGEST_WAIT) : setTimeout(onTime, left);
  };
  if (milliseconds !== Infinity) wait(milliseconds);
  return () => clearTimeout(timer);
}
