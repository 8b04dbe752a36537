name: gkpaper
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.10
  - numpy>=1.24
  - scipy>=1.10
  - matplotlib>=3.7
  - jupyterlab>=4.1
  - ipywidgets>=8.1
  - jupytext>=1.16
  - sympy>=1.12
  - pytest>=8.0
  - pytest-xdist>=3.5
  - nbval>=0.11
  - hypothesis>=6.100
  - pip
  - pip:
      - .
