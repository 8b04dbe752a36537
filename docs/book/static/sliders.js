// Shows a scene, as tools/book/sliders.py stores it, in the element that names it by data-scene.

const MARGIN = { left: 50, right: 12, top: 26, bottom: 40 }; // pixels around a panel's axes
const HEIGHT = 230; // of a panel's axes, unless it has a shape
const FRAME_MS = 100;
const ARROWS_AT = [0.15, 0.85]; // along the part of a path that is in view

const text = (x, y, anchor, words) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;

function arrowheads(points, inView) {
  const seen = points.filter(inView);
  return ARROWS_AT.map((fraction) => {
    const place = Math.floor(fraction * seen.length);
    const [from, to] = [seen[Math.max(0, place - 2)], seen[Math.min(seen.length - 1, place + 2)]];
    const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
    return `<polyline points="-6,-5 2,0 -6,5" transform="translate(${seen[place]}) rotate(${angle})"/>`;
  }).join("");
}

// A mark as SVG, from its points in pixels. The first word of its style says what kind it is.
function drawMark({ style, label }, points, inView) {
  const stamp = (shape) => `<path d="${points.map((point) => `M${point}${shape}`).join("")}"/>`;
  const line = () => `<path d="M${points.join("L")}"/>`;
  const kinds = {
    line,
    area: line,
    path: () => line() + (inView ? arrowheads(points, inView) : ""),
    dots: () => stamp("h0"),
    crosses: () => stamp("m-4,-4l8,8m0,-8l-8,8"),
    words: () => text(points[0][0], points[0][1] + 5, "middle", label),
  };
  return `<g class="drawn ${style}" data-label="${label}">${kinds[style.split(" ")[0]]()}</g>`;
}

function drawPanel(svg, panel, steps, pointsOf) {
  const width = svg.getBoundingClientRect().width - MARGIN.left - MARGIN.right;
  const height = panel.shape ? panel.shape * width : HEIGHT;
  const x = (step) => (step / steps) * width;
  const y = (step) => (1 - step / steps) * height;
  const inView = ([left, top]) => left >= 0 && left <= width && top >= 0 && top <= height;

  const axes = [
    text(-MARGIN.left, -12, "start", panel.y.label),
    text(width / 2, height + 35, "middle", panel.x.label),
    ...panel.x.ticks.map(([step, number]) => `<g class="x" transform="translate(${x(step)})">
      <path class="grid" d="M0,0V${height}"/>${text(0, height + 17, "middle", number)}</g>`),
    ...panel.y.ticks.map(([step, number]) => `<g class="y" transform="translate(0,${y(step)})">
      <path class="grid" d="M0,0H${width}"/>${text(-7, 5, "end", number)}</g>`),
  ];
  const marks = panel.marks.map((mark) => {
    const [xs, ys] = pointsOf(mark);
    return drawMark(mark, xs.map((step, i) => [x(step), y(ys[i])]), inView);
  });
  svg.setAttribute("height", MARGIN.top + height + MARGIN.bottom);
  svg.innerHTML = `<g transform="translate(${MARGIN.left},${MARGIN.top})">${axes.join("")}
    <svg width="${width}" height="${height}">${marks.join("")}</svg></g>`; // this one clips
}

function legend(panels) {
  const samples = { area: [[0, 0], [30, 0], [30, 14], [0, 14]], dots: [[15, 7]], crosses: [[15, 7]] };
  const marks = panels.flatMap((panel) => panel.marks).filter((mark) => mark.label && mark.style !== "words");
  const entries = marks.map((mark) => {
    const sample = samples[mark.style.split(" ")[0]] ?? [[0, 7], [30, 7]];
    return `<span><svg aria-hidden="true">${drawMark(mark, sample)}</svg>${mark.label}</span>`;
  });
  return [...new Set(entries)].join("");
}

function showScene(name, scene) {
  const box = document.querySelector(`[data-scene="${name}"]`);
  const controls = scene.sliders.map((slider) => `<div class="slider">
    <span><label for="${name}-${slider.name}">${slider.label}</label></span>
    <input type="range" id="${name}-${slider.name}" name="${slider.name}" autocomplete="off"
      max="${slider.values.length - 1}" value="${slider.values.indexOf(slider.start)}">
    <span aria-hidden="true"></span></div>`);
  box.innerHTML = `<div class="legend">${legend(scene.panels)}</div>
    <div class="panels" role="img">${"<svg></svg>".repeat(scene.panels.length)}</div>
    ${controls.join("")}<p class="note" aria-live="polite"></p>`;
  const [panels, note] = box.querySelectorAll(".panels, .note");
  panels.setAttribute("aria-label", box.dataset.alt);
  const input = (slider) => box.querySelector(`[name="${slider}"]`);

  // A table has a state for each setting of its sliders, of which the last runs fastest.
  const lookUp = (table) => table.states[
    table.sliders.map(input).reduce((place, { max, value }) => place * (+max + 1) + +value, 0)
  ];
  const pointsOf = (mark) => lookUp(mark.points).map((row) => {
    let sum = 0;
    return scene.rows[row].map((difference) => (sum += difference));
  });

  function redraw() {
    for (const slider of scene.sliders) {
      const control = input(slider.name);
      const value = slider.values[control.value];
      control.setAttribute("aria-valuetext", value);
      control.nextElementSibling.textContent = value;
    }
    scene.panels.forEach((panel, i) => drawPanel(panels.children[i], panel, scene.steps, pointsOf));
    // Or a screen reader would say the same again.
    if (note.textContent !== lookUp(scene.note)) note.textContent = lookUp(scene.note);
  }

  for (const slider of scene.sliders.filter((slider) => slider.plays)) {
    const control = input(slider.name);
    addPlayer(control.previousElementSibling, () => {
      control.value = (+control.value + 1) % slider.values.length;
      redraw();
      return FRAME_MS;
    });
  }
  // A finger moves a slider as it lands. If it then scrolls the page, the browser cancels the touch.
  for (const control of box.querySelectorAll("input")) {
    let before;
    control.onpointerdown = () => (before = control.value);
    control.onpointercancel = () => {
      control.value = before;
      redraw();
    };
  }
  box.addEventListener("input", redraw);
  new ResizeObserver(redraw).observe(box.querySelector("input")); // its width follows the page's
  redraw();
}
