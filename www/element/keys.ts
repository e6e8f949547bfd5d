// Keeps the keys that a figure uses from the host page's shortcuts.

/** Keys that always reach the host: a clicker's, and the ways out. */
const HOSTS = ["PageUp", "PageDown", "Tab", "Escape"];

export function keepKeys(element: HTMLElement): void {
  for (const type of ["keydown", "keypress", "keyup"] as const) {
    element.addEventListener(type, (event) => {
      const target = event.target as HTMLElement;
      if (HOSTS.includes(event.key)) {
        // A clicker must turn the slide without also moving whichever slider was last used.
        if (event.key.startsWith("Page") && target.matches("select, [type=range]")) event.preventDefault();
        // Slidev takes no keys while a button or a slider has the focus.
        if (event.key.startsWith("Page") && target.matches("button, [type=range]")) target.blur();
        return;
      }
      const typing = target.matches("textarea, select, [type=text]");
      const sliding = target.matches("[type=range], .table") && /^(Arrow|Home|End)/.test(event.key);
      const pressing =
        target.matches("button:not(.handle), summary, input") && [" ", "Enter"].includes(event.key);
      if (event.defaultPrevented || typing || sliding || pressing) event.stopPropagation();
    });
  }
}
