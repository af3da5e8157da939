"""Judges what dnscase says of the website, the mail and certificates by what their clients get from a real Unbound."""

from __future__ import annotations

import argparse
import asyncio
import json
import sys
from collections import Counter
from contextlib import suppress
from dataclasses import asdict, replace
from itertools import cycle
from pathlib import Path
from subprocess import DEVNULL
from tempfile import NamedTemporaryFile
from typing import Any

import consumers
from checkers import run
from domains import Domain, Spec, draw
from world import World, running

BATCH = 24  # the ground has addresses for 255 zones
TRIALS = 3
PORTS = cycle(range(600, 1000))
Line = dict[str, Any]


def configuration(randomise: bool, port: int, world: World, domain: Domain) -> str:
    """Validating, and with no minimising, as at Let's Encrypt."""
    names = [zone.name for zone in domain.zones.values()]
    tops = [f"{name}." for name in names if not any(name.endswith(f".{other}") for other in names)]
    return (
        f'server:\n interface: 127.0.0.1@{port}\n username: ""\n chroot: ""\n pidfile: ""\n use-syslog: no\n'
        f' do-ip6: no\n root-hints: "{world.hints}"\n do-not-query-localhost: no\n local-zone: "test." nodefault\n'
        " outgoing-range: 100\n incoming-num-tcp: 40\n qname-minimisation: no\n"
        f" use-caps-for-id: {'yes' if randomise else 'no'}\n"
        + "".join(f' trust-anchor: "{" ".join(ds.split())}"\n' for ds in world.trust_anchors if ds.split()[0] in tops)
    )


async def trial(randomise: bool, world: World, domain: Domain) -> dict[str, list[str]]:
    """What goes wrong for each service, through a new resolver."""
    consumers.PORT.set(port := next(PORTS))
    with NamedTemporaryFile("w", dir=world.home) as conf:
        print(configuration(randomise, port, world, domain), file=conf, flush=True)
        process = await asyncio.create_subprocess_exec("unbound", "-d", "-c", conf.name, stdout=DEVNULL, stderr=DEVNULL)
        try:
            for _ in range(200):
                await asyncio.sleep(0.05)
                with suppress(OSError):
                    if (await consumers.ask("ns.nic.test", "A")).records:
                        break
            else:
                raise SystemExit("Unbound did not start")
            clients = [consumers.web, consumers.certificates] + [consumers.mail] * domain.has_mail
            failures = await asyncio.gather(*(client(domain) for client in clients))
            return {client.__name__: each for client, each in zip(clients, failures, strict=True)}
        finally:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()


async def truth(world: World, domain: Domain) -> dict[str, list[str]]:
    """For each service, its state and then what went wrong. One that is not steady without 0x20 is left out."""
    plain = [await trial(False, world, domain) for _ in range(2)]
    mixed = [await trial(True, world, domain) for _ in range(TRIALS if domain.spec.trouble == "case" else 0)]
    states = {}
    for service, failures in plain[0].items():
        with_capitals = next((each[service] for each in mixed if each[service]), [])
        if bool(failures) == bool(plain[1][service]):
            states[service] = (
                ["outage", *failures] if failures else ["case", *with_capitals] if with_capitals else ["ok"]
            )
    return states


def grade(state: str, said: str, spec: Spec) -> str:
    """A case fault that the clients happen to survive may still be reported."""
    if said == state or (state == "ok" and said == "case" and spec.trouble == "case"):
        return "right"
    if said in ("ok", "none") and state != "ok":
        return "FALSE-ALL-CLEAR"
    if said in ("case", "outage"):
        return "FALSE-ALARM" if state == "ok" else "WRONG-CAUSE"
    return "VAGUE"


async def judge(args: argparse.Namespace, world: World, domain: Domain, slots: asyncio.Semaphore) -> Line:
    async with slots:
        states = args.known.get(domain.index) or await truth(world, domain)
        _, output = await run(args.binary, "check", *domain.arguments, "--hints", str(world.hints), "--format", "json")
    if args.keep:
        (args.keep / f"{args.seed}-{domain.index}.json").write_text(output)
    report = json.loads(output or "{}")
    said = report.get("services") or {}
    line: Line = {
        "grades": {service: grade(state[0], said.get(service, ""), domain.spec) for service, state in states.items()},
        "accuses": report.get("verdict") == "fail" and domain.spec.trouble != "case",
        "seed": args.seed,
        "index": domain.index,
        "spec": asdict(domain.spec),
        "typed": domain.typed,
        "truth": states,
        "said": said,
        "verdict": report.get("verdict"),
    }
    print(json.dumps(line), flush=True)
    return line


def summary(lines: list[Line]) -> tuple[str, bool]:
    grades: dict[str, Counter[str]] = {state: Counter() for state in ("case", "outage", "ok")}
    for line in lines:
        for service, result in line["grades"].items():
            grades[line["truth"][service][0]][result] += 1
    case, outage, ok = grades.values()
    broken, accused = case + outage, sum(line["accuses"] for line in lines)
    text = (
        f"right on {case['right']} of {case.total()} services that case breaks, "
        f"{outage['right']} of {outage.total()} broken otherwise, "
        f"and {ok['right']} of {ok.total()} that work; "
        f"{broken['FALSE-ALL-CLEAR']} false all-clears, {ok['FALSE-ALARM']} false alarms, "
        f"{accused} false accusations in {len(lines)} domains"
    )
    is_right = all(each["right"] >= 0.97 * each.total() for each in grades.values())
    return text, is_right and broken["FALSE-ALL-CLEAR"] <= 0.01 * broken.total() and ok[
        "FALSE-ALARM"
    ] <= 0.005 * ok.total() and not accused


async def batch(args: argparse.Namespace, domains: list[Domain]) -> list[Line]:
    slots = asyncio.Semaphore(args.jobs)
    async with running([domain.scenario() for domain in domains]) as world:
        return await asyncio.gather(*(judge(args, world, domain, slots) for domain in domains))


def main(args: argparse.Namespace) -> int:
    earlier = [json.loads(line) for line in args.truth.read_text().splitlines()] if args.truth else []
    args.known = {line["index"]: line["truth"] for line in earlier}
    args.seed = earlier[0]["seed"] if earlier else args.seed
    indexes = [int(n) for n in args.only.split(",")] if args.only else sorted(args.known) or range(args.domains)
    changes = dict(change.split("=") for change in args.changes.split(",") if change)
    domains = [Domain(replace(draw(args.seed, n), **changes), args.seed, n) for n in indexes]
    lines = [line for n in range(0, len(domains), BATCH) for line in asyncio.run(batch(args, domains[n : n + BATCH]))]
    if args.record:
        kept = ({key: line[key] for key in ("seed", "index", "truth")} for line in lines)
        args.record.write_text("".join(f"{json.dumps(line)}\n" for line in kept))
    text, is_good = summary(lines)
    print(text, file=sys.stderr)
    return int(not is_good)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--domains", type=int, default=96)
    parser.add_argument("--only", help="indexes, separated by commas")
    parser.add_argument("--with", dest="changes", default="", help="fields of Spec to change, to shrink a domain")
    parser.add_argument("--truth", type=Path, help="an earlier run's output: its domains again, without asking Unbound")
    parser.add_argument("--record", type=Path, help="a file for Unbound's part alone, which --truth also takes")
    parser.add_argument("--jobs", type=int, default=6)
    parser.add_argument("--keep", type=Path, help="a folder for dnscase's reports")
    sys.exit(main(parser.parse_args()))
