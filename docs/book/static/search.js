// What the book changes in Sphinx's search: numbers, the order of the results, and their excerpts.

const NUMBERED = /\b(eq|fig|ex)(?:uation|n|ure|ercise)?s?[.\s(]+(\w+\.\d\w*)/i; // as in "eq. (3.33)"
const CHAPTER = /\b(ch)(?:apter)?[.\s]+(\d+a?)/i;
const ONLY_A_NUMBER = /^[\s(]*\w+\.\d\w*\W*$/; // which may be an equation's

// The entry of the index, such as fig4.2, that a query asks for, if there is such an entry.
// tools/book/web.py writes them.
function entryFor(query) {
  if (ONLY_A_NUMBER.test(query)) query = `equation ${query}`;
  query = query.replace(/\bformula[es]?\b/i, "equation");
  const match = NUMBERED.exec(query) ?? CHAPTER.exec(query);
  if (!match) return undefined;
  const entry = (match[1] + match[2]).toLowerCase();
  const whole = entry.replace(/[a-d]$/, ""); // (3.28b) is shown as a line of (3.28)
  return [entry, whole].find((each) => each in Search._index.indexentries);
}

// A decimal is one word, as it is in the index.
splitQuery = (query) => query.match(/\d+\.\d+|[\p{Letter}\p{Number}_]+/gu) ?? [];

const searchFor = Search.query;
Search.query = (query) => {
  const entry = entryFor(query);
  searchFor(entry ?? query);

  // Sphinx would mark the words on the next page only, and only as they were typed.
  const [, stems, , words] = Search._parseQuery(entry ? "" : query);
  localStorage.removeItem("sphinx_highlight_terms");
  const marks = [...new Set([...words, ...stems])].filter((word) => word.length > 1).join(" ");
  const addMarks = () => {
    for (const link of Search.output.querySelectorAll("li > a")) link.search = `highlight=${marks}`;
  };
  if (marks) new MutationObserver(addMarks).observe(Search.output, { childList: true });
};

// The reference comes after every other page, and a solution after its exercise.
const SETBACK = { reference: 1000, solution: 1 };
Scorer.score = ([page, , , , score]) => {
  if (page === "reference") return score - SETBACK.reference;
  return page.includes("/solutions/") ? score - SETBACK.solution : score;
};

// Sphinx quotes a result's raw text, cut anywhere. Quote a whole paragraph or equation, typeset.
Search.makeSearchSummary = (html, words, anchor) => {
  const page = new DOMParser().parseFromString(html, "text/html");
  page.querySelectorAll(".headerlink, .editions").forEach((part) => part.remove());
  const place = (anchor && page.getElementById(anchor.slice(1))) || page.querySelector("article");
  const paragraphs = [...place.querySelectorAll("p")];
  const hits = (text) => [...words].filter((word) => text.toLowerCase().includes(word)).length;
  const rank = (paragraph) => 2 * hits(paragraph.textContent) - Boolean(paragraph.closest("table"));
  paragraphs.sort((a, b) => rank(b) - rank(a));

  const summary = document.createElement("p");
  summary.className = "context";
  if (place.matches(".math")) summary.append(place); // whole, or highlighting would cut its LaTeX
  else summary.append(...(paragraphs[0]?.childNodes ?? []));
  if (anchor.startsWith("#exercise-")) summary.prepend(...place.querySelector("h3").childNodes, ". ");
  // From this page, its links would lead astray.
  summary.querySelectorAll("a, img").forEach((link) => link.replaceWith(...link.childNodes));
  MathJax.startup.promise = MathJax.startup.promise.then(async () => {
    await MathJax.typesetPromise([summary]);
    fitFormulas(summary);
  });
  return summary;
};
