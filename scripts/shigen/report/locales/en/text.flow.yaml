flow:
  agree_points: {name: Stakeholders’ meeting, detail: "{{ 'is yet to decide on' if proposed else 'decides on' }} the reference points"}
  agree_rule: {name: Stakeholders’ meeting, detail: "{{ 'is yet to decide on' if proposed else 'decides on' }} the harvest control rule"}
  assume_recruits: {name: Future recruitment, detail: "from the stock-recruit relationship, except where given"}
  assume_fishing: {name: Fishing before management, detail: "current F, unless otherwise stated"}
  step_forward: {name: Forward calculation, detail: "the stock at the start of {{ setup.first_managed_year }}"}
  arrows: Data and assumptions enter from the left, and any further results of a step stand on its right.
