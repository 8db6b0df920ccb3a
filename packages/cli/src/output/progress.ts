const QUIET_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A counter on the terminal, which a short run never shows. */
export class Progress {
  private done = 0;
  private nextDrawAt = performance.now() + QUIET_MS;
  private isDrawn = false;

  constructor(
    private readonly activity: string,
    private readonly total: number,
  ) {}

  advance(): void {
    this.done = Math.min(this.done + 1, this.total);
    if (!process.stderr.isTTY || performance.now() < this.nextDrawAt) return;
    this.nextDrawAt = performance.now() + REDRAW_MS;
    this.isDrawn = true;
    process.stderr.write(`${CLEAR_LINE}${this.activity} ${this.done} of ${this.total} files`);
  }

  end(): void {
    if (this.isDrawn) process.stderr.write(CLEAR_LINE);
  }
}
