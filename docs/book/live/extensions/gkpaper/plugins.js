// Two plugins for Jupyter, so that its autosave keeps only what a reader would want kept.

function pythonAnswers(session) {
  return new Promise((resolve) => {
    function look() {
      if (!["idle", "busy"].includes(session.session?.kernel?.status)) return;
      session.statusChanged.disconnect(look);
      resolve();
    }
    session.statusChanged.connect(look);
    look();
  });
}

// Jupyter erases a cell's output as soon as the cell is run, and soon saves that. If Python then
// never starts, the figures are lost. So this plugin holds a cell back until Python answers.
// It takes the place of Jupyter's own "cell executor", which tools/book/live.py turns off.
function patientExecutor({ INotebookCellExecutor, runCell }) {
  async function runWhenReady(options) {
    const { cell, sessionContext: session, sessionDialogs } = options;
    if (cell.model.type !== "code") return runCell(options);
    const turn = pythonAnswers(session); // taken at once, so that the cells keep their order
    if (session.hasNoKernel && (await session.startKernel())) {
      await sessionDialogs.selectKernel(session);
      if (session.hasNoKernel) return false;
    }
    cell.model.executionState = "running"; // shows [*]
    await turn;
    return !cell.isDisposed && runCell(options);
  }
  return {
    id: "gkpaper:cell-executor",
    autoStart: true,
    provides: INotebookCellExecutor,
    activate: () => ({ runCell: runWhenReady }),
  };
}

// A kernel writes its name and version into the notebook. Jupyter would save that, and the copy
// would hide every later correction. So a notebook counts as unchanged until a cell has changed.
async function waitForAnEdit({ model, ready }) {
  await ready;
  const cells = () => JSON.stringify(model.toJSON().cells);
  const asOpened = cells();
  async function look() {
    await Promise.resolve(); // Jupyter's own listeners must hear of this change before the next
    if (cells() === asOpened) model.dirty = false;
    else model.stateChanged.disconnect(look);
  }
  model.stateChanged.connect(look);
  look();
}

const onlyEditsAreSaved = {
  id: "gkpaper:only-edits-are-saved",
  autoStart: true,
  activate(app) {
    const createNew = (panel) => void waitForAnEdit(panel.context);
    app.docRegistry.addWidgetExtension("Notebook", { createNew });
  },
};

// Jupyter hands an extension its own modules by `init`, and then asks for the plugins by `get`.
self._JUPYTERLAB ??= {};
self._JUPYTERLAB.gkpaper = {
  init(modules) {
    [this.notebook] = Object.values(modules["@jupyterlab/notebook"]);
  },
  async get() {
    const load = await this.notebook.get();
    return () => [patientExecutor(load()), onlyEditsAreSaved];
  },
};
