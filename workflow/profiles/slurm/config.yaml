# Every job as a Slurm job: snakemake --profile workflow/profiles/slurm
# Needs `pip install ".[slurm]"`, and the project and its Python on a file system that the nodes share.
# Each rule declares its own memory and time. If your cluster needs them, add:
#   default-resources: {slurm_partition: <name>, slurm_account: <name>}
executor: slurm
jobs: 200
latency-wait: 60
# Most jobs take seconds, so look for finished ones sooner than the executor would.
slurm-init-seconds-before-status-checks: 5
# The PDF would take three, and then wait longer in the queue than they save.
max-threads: 1
