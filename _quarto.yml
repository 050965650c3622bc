# Pages are named without their number prefixes, which tools/build_docs.py strips.
project:
  type: website
  output-dir: _docs

format:
  html:
    theme: default
    toc: false
    max-width: 920px
    css: styles.css

website:
  title: kmcsd_nb
  page-navigation: true
  sidebar:
    style: docked
    search: true
    collapse-level: 1
    contents:
      - text: Overview
        href: index.ipynb
      - section: Start
        contents:
          - start/current_status.ipynb
          - start/tutorial.ipynb
          - start/choosing.ipynb
          - start/serosurvey.ipynb
      - section: The method
        contents:
          - checks.ipynb
          - outcome.ipynb
          - covariates.ipynb
          - sample.ipynb
          - loss.ipynb
          - kernels.ipynb
          - blocks.ipynb
          - solver.ipynb
          - lowrank.ipynb
          - density.ipynb
          - histogram.ipynb
          - tuning.ipynb
          - diagnostics.ipynb
          - estimator.ipynb
          - contract.ipynb
          - kmcsd.ipynb
      - section: Beyond the paper
        contents:
          - curves.ipynb
          - links.ipynb
          - terms.ipynb
          - clock.ipynb
          - predictor.ipynb
          - prior.ipynb
          - laplace.ipynb
          - search.ipynb
          - separation.ipynb
          - posterior.ipynb
          - survival.ipynb
          - augment.ipynb
      - section: The paper reproduced
        contents:
          - npmle.ipynb
          - regression.ipynb
          - cox.ipynb
          - aft.ipynb
          - scenarios.ipynb
          - datasets.ipynb
          - runner.ipynb
          - studies.ipynb
          - simulations.ipynb
          - vzv.ipynb
          - news.ipynb
          - theory.ipynb
          - claims.ipynb
      - section: Accuracy and speed
        contents:
          - peers.ipynb
          - accuracy.ipynb
          - benchmark.ipynb
          - cluster.ipynb
      - section: Reference
        contents:
          - section: Files and reports
            contents:
              - tables.ipynb
              - cells.ipynb
              - layout.ipynb
              - survey.ipynb
              - validation.ipynb
              - plots.ipynb
              - analysis.ipynb
              - figures.ipynb
              - report.ipynb
              - cli.ipynb
          - reference.ipynb
          - extending.ipynb
