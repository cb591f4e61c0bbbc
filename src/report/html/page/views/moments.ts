/** The moments of a lane of the timeline are one stop for the Tab key, and the arrow keys move among them. */

export function setTabStop(lane: HTMLElement, stop: HTMLElement): void {
  lane.querySelector('.moment[tabindex="0"]')?.setAttribute('tabindex', '-1');
  stop.tabIndex = 0;
}

export function bindArrows(lane: HTMLElement): void {
  lane.addEventListener('keydown', (event) => {
    const offset = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (offset === undefined) return;
    event.preventDefault();
    const buttons = [...lane.querySelectorAll<HTMLElement>('.moment')];
    const next = buttons[buttons.indexOf(event.target as HTMLElement) + offset];
    if (next === undefined) return;
    setTabStop(lane, next);
    next.focus();
  });
}
