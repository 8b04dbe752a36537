// Open a page at the right place: where the reader left it, at its anchor, or at the word searched for.
//
// The browser cannot do this alone. The formulas move the text after it has scrolled, a reload
// shuts the folds, and Chromium's Back returns to an entry's anchor. So each entry of the history
// notes the block at the top of the window, and the folds that are open.

const PAUSE_MS = 100; // in scrolling, after which the place is noted. Safari limits how often it may be
const BLOCKS = "h1, h2, h3, h4, p, pre, dt, summary, figure, div.math";

const inArticle = (selector) => [...document.querySelectorAll(`.bd-article :is(${selector})`)];
const isFolded = (element) => Boolean(element.closest("details:not([open]) > :not(summary)"));

function notePlace() {
  const blocks = inArticle(BLOCKS);
  const block = blocks.findLastIndex((each) => !isFolded(each) && each.getBoundingClientRect().top < 0);
  const top = blocks[block]?.getBoundingClientRect().top ?? -scrollY;
  const open = inArticle("details").map((fold) => fold.open);
  history.replaceState({ place: { block, top, open } }, "");
}

function returnToPlace() {
  if (!history.state?.place) return;
  const { block, top, open } = history.state.place;
  inArticle("details").forEach((fold, number) => (fold.open ||= open[number]));
  const topNow = inArticle(BLOCKS)[block]?.getBoundingClientRect().top ?? -scrollY;
  scrollBy({ top: topNow - top, behavior: "instant" });
}

// Show the first block that has the most words of the search, and open a fold only if need be.
function showMarkedWords() {
  const marksOf = (block) => [...block.querySelectorAll(".highlighted:not(svg *)")];
  const words = (block) => new Set(marksOf(block).map((mark) => mark.textContent.toLowerCase()));
  const marked = inArticle(BLOCKS).filter((block) => words(block).size && !block.matches(".editions"));
  const [best] = marked.sort((a, b) => words(b).size - words(a).size || isFolded(a) - isFolded(b));
  if (!best) return;
  inArticle("details").forEach((fold) => (fold.open ||= fold.contains(best)));
  const [mark] = marksOf(best);
  (mark.closest("mjx-container") ?? mark).scrollIntoView({ block: "center", behavior: "instant" });
}

// Resolves when the words of a search have been marked, which Sphinx does after a timer.
function markWords() {
  // Sphinx marks no words on a page that has its search tools, and the theme puts those on all.
  SphinxHighlight.highlightSearchWords();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (inArticle(".highlighted").length === 0) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { subtree: true, childList: true });
  });
}

function arrive() {
  if (history.state?.place) returnToPlace();
  else document.querySelector(":target")?.scrollIntoView({ behavior: "instant" });
}

async function keepPlace() {
  history.scrollRestoration = "manual";
  addEventListener("popstate", returnToPlace);
  returnToPlace(); // roughly, until the formulas are set

  let hasMoved = false; // a reader who is quicker than the formulas is left alone
  for (const move of ["wheel", "touchmove", "keydown"]) addEventListener(move, () => (hasMoved = true));
  await fitted;
  if (!hasMoved) arrive();

  let timer;
  const noteSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(notePlace, PAUSE_MS);
  };
  addEventListener("scroll", noteSoon);
  addEventListener("toggle", noteSoon, { capture: true });
  addEventListener("click", notePlace); // before a link is followed

  // Only now that the formulas are set can a number in one of them be marked.
  if (!new URLSearchParams(location.search).has("highlight")) return;
  await markWords();
  if (!hasMoved && !document.querySelector(":target")) showMarkedWords();
}

if (!document.querySelector("#search-results")) keepPlace();
