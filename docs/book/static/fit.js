// Shrink whatever is too wide for the page: a formula, a table, or printed columns of numbers.

const SMALLEST_PX = 9; // below this it cannot be read: then text wraps, and the rest scrolls

function shrink(element, tooWide) {
  element.style.fontSize = "";
  let size = parseFloat(getComputedStyle(element).fontSize);
  while (tooWide() && size > SMALLEST_PX) {
    size = Math.max(SMALLEST_PX, 0.95 * size);
    element.style.fontSize = `${size}px`;
  }
}

const overflows = (element) => element.scrollWidth > element.clientWidth + 1;

function fitFormulas(parent) {
  for (const formula of parent.querySelectorAll(".math mjx-math")) {
    const room = formula.closest("div.math, p, li, div");
    shrink(formula, () => formula.getBoundingClientRect().width > room.clientWidth);
  }
}

function fitAll() {
  const article = document.querySelector(".bd-article-container");
  fitFormulas(article);
  for (const table of article.querySelectorAll("table")) {
    const tooWide = () => table.offsetWidth > table.parentElement.clientWidth + 1;
    table.classList.remove("crowded");
    shrink(table, tooWide);
    table.classList.toggle("crowded", tooWide());
  }
  for (const printed of article.querySelectorAll(".cell_output pre")) {
    printed.style.whiteSpace = "pre";
    shrink(printed, () => overflows(printed));
    if (overflows(printed)) printed.style.fontSize = ""; // it must wrap anyway
    printed.style.whiteSpace = "";
  }
  document.body.dataset.fitted = innerWidth;
}

async function fitOnceLoaded() {
  await new Promise((resolve) => addEventListener("load", resolve));
  await window.MathJax?.startup?.promise;
  await document.fonts.ready;
  fitAll();

  document.querySelectorAll("details.solution").forEach((fold) => (fold.ontoggle = fitAll));
  addEventListener("resize", () => {
    // A phone's height changes as it scrolls, which needs no new fit.
    if (innerWidth !== Number(document.body.dataset.fitted)) fitAll();
  });
}

const fitted = fitOnceLoaded(); // after which the text moves no more
