/** Runs in the page, which is sent its source text. So it may use nothing outside itself. */
function keepLive(): void {
  const status = document.getElementById("status")!;
  /** The markup that each part was made from, which what a person has opened or selected does not change. */
  const made = new WeakMap<Element, string>();
  let asked = 0;

  const remember = (root: ParentNode): void => {
    for (const part of root.querySelectorAll("[data-live] > *")) made.set(part, part.outerHTML);
  };
  const say = (fault: string): void => {
    if (status.textContent !== (fault || "Live")) status.textContent = fault || "Live";
    status.classList.toggle("stale", !!fault);
  };
  /** Parts that are the same stay as they are. */
  const update = (region: Element, fresh: Element): void => {
    const old = new Map([...region.children].map((part) => [made.get(part), part]));
    const parts = [...fresh.children].map((part) => {
      const same = old.get(made.get(part));
      old.delete(made.get(part));
      return same ?? part;
    });
    for (const part of [...region.children]) if (!parts.includes(part)) part.remove();
    for (const [index, part] of parts.entries()) {
      if (region.children[index] !== part) region.insertBefore(part, region.children[index] ?? null);
    }
  };
  const load = async (url: string, method = "GET"): Promise<string> => {
    const turn = ++asked;
    try {
      const response = await fetch(url, { method });
      const text = await response.text();
      if (!response.ok) return text;
      if (turn !== asked) return "";
      const page = new DOMParser().parseFromString(text, "text/html");
      remember(page);
      const [main, fresh] = [document.querySelector("main")!, page.querySelector("main")!];
      if (main.id !== fresh.id) main.replaceWith(fresh);
      for (const region of page.querySelectorAll("[data-live]")) update(document.getElementById(region.id)!, region);
      return "";
    } catch {
      return "The command has stopped";
    }
  };

  document.addEventListener("submit", async (event) => {
    const form = event.target as HTMLFormElement;
    if (form.method !== "post") return;
    event.preventDefault();
    if (form.querySelector(".discard") && !confirm("Discard this dead letter? Its inputs are lost for good.")) return;
    const fault = await load(form.action, "POST");
    if (fault) alert(fault);
  });
  const poll = async (): Promise<void> => {
    if (!document.hidden) say(await load(location.href));
    setTimeout(poll, 1000);
  };
  remember(document);
  setTimeout(poll, 1000);
}

export const BROWSER = `(${keepLive})();`;
