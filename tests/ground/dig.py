"""Runs a finding's `dig` lines with sh, and reads what each dig in them printed."""

from __future__ import annotations

import asyncio
import os
import re
import shutil
import signal
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from subprocess import DEVNULL
from tempfile import TemporaryDirectory

import dns.rdatatype
import dns.rrset

LIMIT_SECONDS = 60
# What macOS's dig 9.10.6 exits on, and the types for which it asks for A.
COOKIE_FLAGS = {"+cookie", "+nocookie"}
NEWER_TYPES = {"HTTPS", "SVCB", "ZONEMD", "AMTRELAY", "RESINFO", "DSYNC"}
# It stands first on PATH, so each dig's output is kept apart however a line loops, pipes or runs them together.
RECORDER = """#!/bin/sh
kept=$(mktemp "$DIG_RECORDS/run.XXXXXX")
printf '%s\\n' "$@" >"$kept.words"
"$REAL_DIG" "$@" >"$kept" 2>&1
status=$?
cat "$kept"
exit $status
"""


@dataclass
class Run:
    """One run of dig."""

    asked: str
    """As it was spelled after -q, with no final dot."""
    output: str

    @property
    def status(self) -> str | None:
        found = re.search(r"status: (\w+)", self.output)
        return found[1] if found else None

    @property
    def flags(self) -> list[str]:
        found = re.search(r"^;; flags:([a-z ]*);", self.output, re.MULTILINE)
        return found[1].split() if found else []

    @property
    def is_truncated(self) -> bool:
        return "tc" in self.flags or ";; Truncated" in self.output

    @property
    def echo(self) -> str | None:
        lines = self.lines("QUESTION")
        return lines[0].split()[0].removeprefix(";").removesuffix(".") if lines else None

    def lines(self, section: str) -> list[str]:
        found = re.search(rf"^;; {section} SECTION:\n((?:.+\n)*)", self.output, re.MULTILINE)
        return found[1].splitlines() if found else []

    def rrsets(self, section: str, *types: str) -> list[dns.rrset.RRset]:
        """Of the given types, or of all."""
        rows: dict[tuple[str, str, str], list[str]] = {}
        for line in self.lines(section):
            owner, _ttl, rclass, rtype, data = line.split(None, 4)
            if not types or rtype in types:
                covered = data.split()[0] if rtype == "RRSIG" else ""
                rows.setdefault((owner.lower(), rclass, f"{rtype} {covered}"), []).append(data)
        return [
            dns.rrset.from_text(owner, 0, rclass, key.split()[0], *data) for (owner, rclass, key), data in rows.items()
        ]

    def data(self, section: str, *types: str) -> frozenset[tuple[int, bytes]]:
        """Without what may differ harmlessly: owners, order, TTLs, the case of names, and signatures."""
        unsigned = (rrset for rrset in self.rrsets(section, *types) if rrset.rdtype != dns.rdatatype.RRSIG)
        return frozenset((rrset.rdtype, record.to_digestable()) for rrset in unsigned for record in rrset)


def beyond_old_dig(lines: list[str]) -> set[str]:
    """The words that an old dig does not know."""
    return {word for line in lines for word in re.split(r"[ ;]", line)} & (COOKIE_FLAGS | NEWER_TYPES)


async def run_lines(lines: list[str]) -> list[Run]:
    """Runs them one after another, as a reader who pastes them does."""
    with TemporaryDirectory() as folder:
        recorder = Path(folder, "dig")
        recorder.write_text(RECORDER)
        recorder.chmod(0o755)
        path = f"{folder}:{os.environ['PATH']}"
        env = {"PATH": path, "HOME": folder, "DIG_RECORDS": folder, "REAL_DIG": shutil.which("dig") or "/bin/false"}
        for line in lines:
            shell = await asyncio.create_subprocess_exec(
                "sh", "-c", line, env=env, stdin=DEVNULL, stdout=DEVNULL, stderr=DEVNULL, start_new_session=True
            )
            try:
                await asyncio.wait_for(shell.wait(), LIMIT_SECONDS)
            except TimeoutError:
                with suppress(ProcessLookupError):
                    os.killpg(shell.pid, signal.SIGKILL)
                await shell.wait()
        runs = []
        for file in Path(folder).glob("run.*.words"):
            words = file.read_text().splitlines()
            asked = words[words.index("-q") + 1] if "-q" in words[:-1] else ""
            runs.append(Run(asked.removesuffix("."), file.with_suffix("").read_text(errors="replace")))
        return runs
