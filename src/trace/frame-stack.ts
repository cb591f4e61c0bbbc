/** The running algorithms, for a listener that keeps a frame for each. */
export abstract class FrameStack<Frame extends { readonly parent: Frame | undefined }> {
  protected top: Frame | undefined = undefined;
  /** The frames above this one belong to the context that was resumed last, and leave when it is suspended. */
  protected base: Frame | undefined = undefined;

  beginRun(): Frame | undefined {
    const outer = this.base;
    this.base = this.top;
    return outer;
  }

  endRun(outer: Frame | undefined): void {
    this.base = outer;
  }

  /** Those of the context that was resumed last, innermost first. */
  protected resumedFrames(): Frame[] {
    const frames: Frame[] = [];
    for (let frame = this.top; frame !== undefined && frame !== this.base; frame = frame.parent) frames.push(frame);
    return frames;
  }
}
