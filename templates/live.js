// The preview's part of the page: it reloads in place when the report changes, and shows an error over the last good one.
(() => {
  const banner = document.body.appendChild(document.createElement("pre"));
  banner.id = "preview-error";
  banner.setAttribute("role", "alert");
  banner.hidden = true;
  banner.style.cssText =
    "position:fixed;inset:0 0 auto;z-index:9;margin:0;padding:1em;max-height:60vh;overflow:auto;white-space:pre-wrap;" +
    "font:14px monospace;color:#7a1010;background:#fcf1f0;border-bottom:3px solid #a61c1c";

  const kept = sessionStorage.getItem("scroll");
  sessionStorage.removeItem("scroll");
  if (kept) addEventListener("load", () => document.fonts.ready.then(() => scrollTo(0, Number(kept))));

  async function watch() {
    const stopped = { edition: "EDITION", error: "The preview has stopped." };
    const state = await fetch("/state").then((answer) => answer.json(), () => stopped).catch(() => stopped);
    if (state.edition !== stopped.edition) {
      sessionStorage.setItem("scroll", scrollY);
      return location.reload();
    }
    if (banner.textContent !== state.error) banner.textContent = state.error;
    banner.hidden = !state.error;
    setTimeout(watch, 200);
  }
  watch();
})();
