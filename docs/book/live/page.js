// What a live notebook's page adds to JupyterLite: a bar with the way back and Python's state,
// and what a screen reader and a keyboard need of the pictures and the sliders.

const TOO_LONG = 5 * 60 * 1000; // milliseconds
const STARTING =
  "Python is starting in your browser. That takes about half a minute, and a first visit also " +
  "downloads up to 64 MB. Read on: a cell that you run will wait.";
const SLOW =
  "Python has still not started. The network may be slow, or this device short of memory. " +
  "Wait, or reload the page.";
const READY = "Python is ready. Shift+Enter or ▶ runs a cell.";

const bar = document.createElement("nav");
bar.id = "book-bar";
bar.innerHTML = '<a>← Back to the book</a><span role="status"></span>';
document.body.prepend(bar);

// A notebook of the reader's own has no page in the book.
const path = new URLSearchParams(location.search).get("path") ?? "";
const twin = path.match(/^((solutions\/)?\d\da?_[a-z_]+)\.ipynb$/);
let page = "index";
if (twin) page = `notebooks/${twin[1]}`;
if (path === "errata.ipynb") page = "docs/errata";
bar.querySelector("a").href = `../../${page}.html`;

let patience;
function say(state, text) {
  bar.className = state;
  bar.querySelector("span").textContent = text;
  clearTimeout(patience);
  if (text === STARTING) patience = setTimeout(say, TOO_LONG, "starting", SLOW);
}

function fail(reason) {
  say("failed", `Python cannot start: ${reason} The book can be read without it.`);
}

say("starting", STARTING);
if (location.protocol === "file:") fail("this page must come from a web server, not from a file.");
new BroadcastChannel("python-failed").onmessage = ({ data: reason }) => {
  // Every tab of the site hears it.
  if (bar.className === "starting") fail(`${reason} Check the network, and reload the page.`);
};
// Jupyter lays itself out afresh only when the window changes.
new ResizeObserver(() => dispatchEvent(new Event("resize"))).observe(bar);

function followTheKernel(session) {
  session.statusChanged.connect((_, status) => {
    if (status === "idle" && bar.className !== "ready") say("ready", READY);
    if (status === "restarting") say("starting", STARTING);
  });
  session.kernelChanged.connect((_, { newValue: kernel }) => {
    if (kernel && bar.className === "ready") say("starting", STARTING);
  });
}

// An edit of the last few seconds is not saved yet.
function saveBeforeLeaving(link, context) {
  link.onclick = async (event) => {
    const staysOpen = event.ctrlKey || event.metaKey || event.shiftKey; // the link gets a new tab
    if (staysOpen || !context.isReady || !context.model.dirty) return;
    event.preventDefault();
    await context.save();
    location.assign(link.href);
  };
}

// A picture's alt text is a comment in its caption, which is the next cell.
function describePictures(cells) {
  cells.forEach((cell, index) => {
    const pictures = cell.node.querySelectorAll(".jp-OutputArea img:not([alt])");
    if (pictures.length === 0) return;
    const alt = cells[index + 1]?.model.sharedModel.getSource().match(/<!--\s*alt:(.*?)-->/s);
    if (alt) pictures.forEach((picture) => (picture.alt = alt[1].trim()));
  });
}

function describeSliders(notebook) {
  for (const handle of notebook.querySelectorAll(".widget-slider .noUi-handle")) {
    const slider = handle.closest(".widget-slider");
    // An explorer shows the number in a label after the slider, and hides the slider's own.
    const label = slider.matches(".gkpaper-live *") ? slider.nextElementSibling : null;
    const value = (label ?? slider.querySelector(".widget-readout")).textContent;
    if (handle.ariaValueText !== value) handle.ariaValueText = value; // and not its index
    handle.ariaLabel = slider.querySelector(".widget-label").textContent;
    handle.dataset.lmSuppressShortcuts = "true"; // or Jupyter takes the arrow keys
  }
}

const waiting = setInterval(() => {
  const panel = window.jupyterapp?.shell.currentWidget;
  if (!panel?.sessionContext) return;
  clearInterval(waiting);
  followTheKernel(panel.sessionContext);
  saveBeforeLeaving(bar.querySelector("a"), panel.context);
  const describe = () => {
    describePictures(panel.content.widgets);
    describeSliders(panel.node);
  };
  const changes = { subtree: true, childList: true, attributeFilter: ["aria-valuetext"] };
  new MutationObserver(describe).observe(panel.node, changes);
  describe();
}, 100);
