"""The versions of the packages that run here, as a requirements file."""

from importlib import metadata

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from shigen.provenance.digests import WATCHED_DISTRIBUTIONS

_UNWATCHED = ("snakemake", "rocrate", "packaging")


def installed_requirements() -> str:
    """shigen's dependencies and theirs, each pinned to what is installed."""
    pins: dict[str, str] = {}
    waiting, seen = [Requirement(name) for name in (*WATCHED_DISTRIBUTIONS, *_UNWATCHED)], set()
    while waiting:
        wanted = waiting.pop()
        key = canonicalize_name(wanted.name), frozenset(wanted.extras)
        if key in seen:
            continue
        seen.add(key)
        try:
            found = metadata.distribution(wanted.name)
        except metadata.PackageNotFoundError:
            continue  # Conda names some packages otherwise. pip will choose a version.
        pins[key[0]] = found.version
        for own in map(Requirement, found.requires or ()):
            if not own.marker or any(own.marker.evaluate({"extra": extra}) for extra in ("", *wanted.extras)):
                waiting.append(own)
    return "".join(f"{name}=={version}\n" for name, version in sorted(pins.items()))
