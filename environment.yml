# The conda route: conda env create -f environment.yml && conda activate shigen && snakemake --cores 8
name: shigen
channels:
  - conda-forge
  - bioconda
  - nodefaults
dependencies:
  - python>=3.11
  - fonttools>=4.50
  - jinja2>=3.1
  - markdown-it-py>=3
  - matplotlib>=3.10,<3.12
  - numpy>=2.1
  - packaging>=24
  - pandas>=2.2
  - pikepdf>=10
  - pillow>=10
  - pydantic>=2.14
  - pypdf>=5
  - python-calamine>=0.4
  - pyyaml>=6
  - scipy>=1.15
  - snakemake>=9.27,<9.28
  - statsmodels>=0.14.6
  - weasyprint>=70,<71
  - xlsxwriter>=3.2
  - pip
  - pip:
      - casadi>=3.8
      - latex2mathml>=3
      - matplotlib-fontja>=1.1
      - pylopdf-fonts-jp==0.1.1
      - pypdfium2>=5
      - rocrate>=0.13
      - ziamath>=0.13,<0.14
