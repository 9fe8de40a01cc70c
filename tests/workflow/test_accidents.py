"""After any sequence of everyday accidents, a run gives a fresh build's results, and `verify` passes only on those.

SHIGEN_ACCIDENTS sets how many there are. The first few of a longer sequence are those of a shorter one.
"""

import base64
import os
import random
import shutil
import signal

from shigen import api
from tests.workflow.projects import Project
from tests.workflow.tiny import LANDINGS, STOCK_FILE

ACCIDENTS = int(os.environ.get("SHIGEN_ACCIDENTS", "24"))
FLAGS = [(), ("--rerun-triggers", "mtime"), ("--ignore-incomplete",), ("--drop-metadata",), ("--no-hooks",)]


class Life:
    def __init__(self, project, seed):
        self.project, self.random, self.copies = project, random.Random(seed), 0
        self.backup = project.folder.with_name("backup")
        self.back_up()

    def toggle(self, name, one, other):
        holds_one = one in (self.project.folder / name).read_text()
        self.project.edit(name, *((one, other) if holds_one else (other, one)))

    def pick(self, pattern):
        paths = sorted(path for path in self.project.folder.glob(pattern) if path.suffix not in (".log", ".txt"))
        return self.random.sample(paths, min(1, len(paths)))

    def spoil(self, pattern):
        """One digit changes. The file's size and date stay."""
        for path in self.pick(pattern):
            content, date = bytearray(path.read_bytes()), path.stat().st_mtime
            if digits := [at for at, byte in enumerate(content) if 48 <= byte <= 57]:
                at = self.random.choice(digits)
                content[at] = 48 + (content[at] - 47) % 10
            path.write_bytes(content)
            os.utime(path, (date, date))

    def edit_a_setting(self):
        self.toggle(STOCK_FILE, "beta: 1.0", "beta: 0.9")

    def edit_an_input(self):
        self.toggle(LANDINGS, "2018,320", "2018,420")
        os.utime(self.project.folder / LANDINGS, (1e9, 1e9))

    def edit_a_result(self):
        self.spoil("results/s/[!p]*/*.*")

    def edit_a_record(self):
        self.spoil("results/s/**/*.json" if self.random.random() < 0.3 else "results/s/provenance/*")

    def edit_a_report(self):
        self.spoil("reports/*")

    def delete_a_file(self):
        for path in self.pick(self.random.choice(["results/s/*/*.*", "results/s/provenance/*", "reports/*"])):
            path.unlink()

    def delete_a_folder(self):
        name = self.random.choice([".snakemake", "reports", "results/s/provenance", "results/s/advice"])
        shutil.rmtree(self.project.folder / name, ignore_errors=True)

    def interrupt_a_run(self):
        self.edit_a_setting()
        job = self.random.choice(["apply_index_rule", "join_provenance", "compose_report.en", "render_report.en"])
        how = self.random.choice([signal.SIGINT, signal.SIGKILL])
        self.project.kill_during(f"s/{job}", how=how, after=self.random.uniform(0, 0.4))

    def back_up(self):
        shutil.rmtree(self.backup, ignore_errors=True)
        self.project.copy(self.backup)

    def restore(self):
        for name in self.random.sample(["results", "reports", ".snakemake", "config", "resources"], 2):
            if (self.backup / name).exists():
                if self.random.random() < 0.5:
                    shutil.rmtree(self.project.folder / name, ignore_errors=True)
                keep_dates = self.random.choice([shutil.copy, shutil.copy2])
                shutil.copytree(
                    self.backup / name, self.project.folder / name, False, None, keep_dates, dirs_exist_ok=True
                )

    def copy_the_project(self):
        self.copies += 1
        folder = self.backup.with_name(f"copy {self.copies}")
        self.project = Project(shutil.copytree(self.project.folder, folder, copy_function=shutil.copy))

    def touch(self):
        for path in self.project.folder.glob("[cr]*/**/*.*"):
            os.utime(path, (self.random.uniform(1e9, 3e9),) * 2)

    def touch_with_snakemake(self):
        self.project.snakemake("--touch", check=False)

    def dry_run(self):
        def disk():
            return {p: p.is_file() and (p.read_bytes(), p.stat().st_mtime) for p in self.project.folder.rglob("*")}

        before = disk()
        self.project.snakemake("--dry-run")
        assert disk() == before

    def accidents(self):
        """Every kind once, in a random order, again and again."""
        kinds = [self.edit_a_setting, self.edit_an_input, self.edit_a_result, self.edit_a_record, self.edit_a_report]
        kinds += [self.delete_a_file, self.delete_a_folder, self.interrupt_a_run, self.back_up, self.restore]
        kinds += [self.copy_the_project, self.touch, self.touch_with_snakemake, self.dry_run]
        while True:
            yield from self.random.sample(kinds, len(kinds))


def test_a_run_mends_every_accident_and_verify_passes_on_nothing_else(tiny, fresh_builds):
    life, story = Life(tiny, seed=1), []
    for number, accident in zip(range(1, ACCIDENTS + 1), life.accidents(), strict=False):
        story.append(accident.__name__)
        accident()
        if not api.verify(life.project.folder):
            assert life.project.made() == fresh_builds.of(life.project).made(), story
        if life.random.random() < 0.25 or number == ACCIDENTS:
            story.append(flags := life.random.choice(FLAGS))
            life.project.snakemake(*flags)
            made, fresh = life.project.made(), fresh_builds.of(life.project).made()
            assert [name for name in made | fresh if made.get(name) != fresh.get(name)] == [], story
            assert api.verify(life.project.folder) == [], story


def test_a_run_killed_just_after_a_job_wrote_its_record_is_finished_by_the_next(tiny):
    marks = tiny.folder / ".snakemake/incomplete"
    marks.mkdir(parents=True, exist_ok=True)
    name = base64.urlsafe_b64encode(b"results/s/provenance/compose_report.en.json").decode()
    (marks / name).write_text('{"external_jobid": null}')
    (tiny.folder / "results/s/provenance/render_report.en.json").write_text("{}")
    tiny.snakemake()
    assert api.verify(tiny.folder) == []
