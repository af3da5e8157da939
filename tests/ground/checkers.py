"""Runs dnscase, or a peer, on one zone and reads its verdict."""

from __future__ import annotations

import asyncio
import json
import re
from collections import Counter
from dataclasses import dataclass, field
from subprocess import DEVNULL, PIPE
from typing import Any

from world import ROOT, TLD, TOP_LEVEL, Site, World

LIMIT_SECONDS = 120
MOST_QUERIES_TO_CONFIRM = 100
# DNSViz says these of the ground itself.
UNRELATED_TO_CASE = {"INCEPTION_WITHIN_CLOCK_SKEW", "SOA_NOT_OWNER_FOR_NODATA"}
# From the mildest to the worst.
EFFECTS = ("works", "slower", "wrong-answer", "fails")
EXIT_CODES = {"pass": 0, "warn": 0, "fail": 1, "inconclusive": 3}


@dataclass
class Outcome:
    right: bool
    said: str
    faults: list[dict[str, Any]] = field(default_factory=list)
    """The findings that gave dnscase its verdict."""


async def run(*command: str, stdin: bytes = b"") -> tuple[int, str]:
    process = await asyncio.create_subprocess_exec(*command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL)
    try:
        output, _ = await asyncio.wait_for(process.communicate(stdin), LIMIT_SECONDS)
    except TimeoutError:
        process.kill()
        output = b""
    return await process.wait(), output.decode(errors="replace")


async def dnscase(world: World, site: Site, binary: str, extra: tuple[str, ...] = ()) -> Outcome:
    """Right means: the verdict, its exit code, every address tested, and exactly the faulty ones blamed."""
    s = site.scenario
    more = [word.format(ns1=site.addresses["1"]) for word in s.args] + list(extra)
    code, output = await run(binary, "check", s.typed or s.zone, "--hints", str(world.hints), "--format", "json", *more)
    try:
        report = json.loads(output)
        verdict = report["verdict"]
        verdicts = {server["address"]: server["verdict"] for server in report["servers"]}
        beyond = [server for zone in report.get("dependencies", []) for server in zone["servers"]]
        blamed_beyond = {server["address"] for server in beyond if server["verdict"] == "fail"}
    except (ValueError, KeyError, TypeError):
        return Outcome(False, f"no report, exit {code}")
    blamed = {address for address, v in verdicts.items() if v == "fail"}
    if verdict not in s.expect:
        return Outcome(False, f"{verdict}, expected {' or '.join(s.expect)}")
    if code != EXIT_CODES[verdict]:
        return Outcome(False, f"{verdict} with exit {code}")
    if s.located and set(verdicts) != set(site.addresses.values()):
        return Outcome(False, f"tested {sorted(verdicts)}")
    at_fault = {address for other in site.needs if other.scenario.faulty for address in other.affected}
    if blamed != (site.affected if verdict == "fail" and not at_fault else set()):
        return Outcome(False, f"blamed {sorted(blamed)}")
    if blamed_beyond != at_fault:
        return Outcome(False, f"blamed {sorted(blamed_beyond)} in other zones, expected {sorted(at_fault)}")
    claimed = [i["effect"] for f in report["findings"] for i in f.get("impact", []) if i["resolver"] == "unbound"]
    if s.unbound and (worst := max(claimed, key=EFFECTS.index, default="works")) != s.unbound:
        return Outcome(False, f"says Unbound: {worst}, expected {s.unbound}")
    said = [report.get("services", {}).get(service, "-") for service in ("web", "mail", "certificates")]
    if any(want != "*" and got not in want.split("|") for want, got in zip(s.services.split(), said, strict=False)):
        return Outcome(False, f"services {' '.join(said)}, expected {s.services}")
    if mistold := await mistold_patterns(world, site, binary, output):
        return Outcome(False, f"the text {', '.join(mistold)}")
    if "--share" in extra:
        return await as_stored(world, report, binary)
    return Outcome(True, verdict, [finding for finding in report["findings"] if finding["severity"] == verdict])


async def mistold_patterns(world: World, site: Site, binary: str, report: str) -> list[str]:
    """What the short text lacks, and what it says and must not."""
    s = site.scenario
    if not s.says + s.never:
        return []
    saved = world.home / f"{s.name}.json"
    saved.write_text(report)
    _, shown = await run(binary, "show", str(saved), "--lang", "en")
    text = " ".join(shown.replace("\n", " ¶\n", 1).split())
    first = re.escape(site.addresses["1"])
    found = {pattern for pattern in s.says + s.never if re.search(pattern.replace("{ns1}", first), text)}
    lacking = [f"lacks /{pattern}/" for pattern in s.says if pattern not in found]
    said = [f"says /{pattern}/" for pattern in s.never if pattern in found]
    return lacking + said if text else ["is empty"]


def verdicts_of(report: dict[str, Any]) -> dict[tuple[str, str], str]:
    """By the zone and the address. The report's own has no address."""
    zones = [report, *report.get("dependencies", [])]
    of_servers = {(zone["zone"], server["address"]): server["verdict"] for zone in zones for server in zone["servers"]}
    return {(report["zone"], ""): report["verdict"], **of_servers}


async def as_stored(world: World, report: dict[str, Any], binary: str) -> Outcome:
    """Right means: the link has the same verdicts, and confirming them took few queries."""
    _, output = await run(binary, "show", report["share_url"] or "", "--format", "json")
    try:
        stored = json.loads(output)
    except ValueError:
        return Outcome(False, "not shared")
    if verdicts_of(stored) != verdicts_of(report):
        return Outcome(False, f"stored as {verdicts_of(stored)}")
    blamed = {address for (_, address), verdict in verdicts_of(report).items() if address and verdict == "fail"}
    sent = Counter(exchange["address"] for exchange in report["exchanges"])
    retest = max((world.counts[address] - sent[address] for address in blamed), default=0)
    if retest > MOST_QUERIES_TO_CONFIRM:
        return Outcome(False, f"confirmed in {retest} queries")
    faults = [finding for finding in stored["findings"] if finding["severity"] == stored["verdict"]]
    return Outcome(True, f"{stored['verdict']}, and stored so after {retest} more queries", faults)


def peer_outcome(site: Site, alarms: set[str]) -> Outcome:
    """A peer is right on a fault if it raises any alarm, and on a healthy zone if it raises none."""
    return Outcome(bool(alarms) == site.scenario.faulty, ", ".join(sorted(alarms)) or "no alarm")


async def zonemaster(world: World, site: Site) -> Outcome:
    tests = ("--test", "Nameserver/nameserver08", "--test", "Nameserver/nameserver09")
    code, output = await run(
        "zonemaster-cli",
        "--hints",
        str(world.hints),
        *tests,
        "--raw",
        "--level",
        "INFO",
        "--no-progress",
        site.scenario.zone,
    )
    if code:
        return Outcome(False, f"no report, exit {code}")
    return peer_outcome(site, set(re.findall(r"(?:WARNING|ERROR) .*?\b((?:QNAME_CASE|CASE_QUER)\w+)", output)))


async def dnsviz(world: World, site: Site) -> Outcome:
    """Given the addresses, and on a path the lookup. Any complaint counts on a fault, only one about case otherwise."""
    s = site.scenario
    given = [f".:root.nic.test={ROOT}", *(f"{top}:ns.nic.test={TLD}" for top in TOP_LEVEL)]
    for each in (site, *site.needs):
        named = (f"{each.ns_name(int(key[0]))}={f'[{a}]' if ':' in a else a}" for key, a in each.addresses.items())
        given.append(f"{each.scenario.zone}:{','.join(named)}")
    asked = ("-R", s.witness[1], str(s.witness_name)) if site.needs else (s.zone,)
    code, probe = await run("dnsviz", "probe", "-A", *(word for zone in given for word in ("-x", zone)), *asked)
    if not probe:
        return Outcome(False, f"no report, exit {code}")
    _, output = await run("dnsviz", "grok", "-l", "warning", stdin=probe.encode())
    codes = set(re.findall(r'"code": "(\w+)"', output)) - UNRELATED_TO_CASE
    return peer_outcome(site, codes if site.scenario.faulty else {c for c in codes if "CASE" in c})
