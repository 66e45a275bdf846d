# The tools that check the package. Its users need only NumPy.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - matplotlib-base
  - mypy
  - numpy
  - optuna
  - pandas
  - pip
  - procps-ng
  - pytest
  - ruff
  - setuptools>=77
