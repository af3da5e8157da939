"""The proving ground: a private DNS with known case faults, and a scoreboard for checkers."""

from __future__ import annotations

import argparse
import asyncio
import os
import runpy
import statistics
import sys
import time
from collections.abc import Awaitable, Callable
from functools import partial

import checkers
import claims
import resolver
from clients import CLIENTS
from faults import FAULTS
from healthy import HEALTHY
from odd import ODD
from paths import PATHS
from private import PRIVATE
from reported import REPORTED
from scenario import Scenario
from services import SERVICES
from stories import STORIES
from world import NETWORKS, Site, World, running

SETS = {
    "zones": FAULTS + HEALTHY,
    "paths": PATHS,
    "odd": ODD + REPORTED,
    "clients": CLIENTS,
    "services": SERVICES,
    "stories": STORIES,
    "private": PRIVATE,
}
IN_ALL = ["zones", "paths", "odd"]
RELAY = ("127.0.0.1", 8053)
Checker = Callable[[World, Site], Awaitable[checkers.Outcome]]
PEERS: dict[str, Checker] = {"dnsviz": checkers.dnsviz, "zonemaster": checkers.zonemaster}


async def checker(world: World, tool: str, through_relay: bool, share: bool = False) -> Checker:
    if tool in PEERS:
        return PEERS[tool]
    if not through_relay and not share:
        return partial(checkers.dnscase, binary=tool)
    listen = f"{RELAY[0]}:{RELAY[1]}"
    allow = [word for network in NETWORKS for word in ("--allow", network)]
    store = f"sqlite://{world.home}/reports.db"
    os.environ["DNSCASE_DATABASE"] = store
    world.spawn([tool, "serve", "--listen", listen, "--hints", str(world.hints), "--no-limits", *allow])
    for _ in range(100):
        try:
            (await asyncio.open_connection(*RELAY))[1].close()
            extra = ("--relay", f"http://{listen}")
            return partial(checkers.dnscase, binary=tool, extra=(*extra, "--share") if share else extra)
        except OSError:
            await asyncio.sleep(0.1)
    raise SystemExit("the relay did not start")


async def reproduced(outcome: checkers.Outcome) -> checkers.Outcome:
    if not outcome.faults:
        return checkers.Outcome(False, "no finding has dig lines to run")
    troubles = [trouble for trouble in await asyncio.gather(*map(claims.unseen, outcome.faults)) if trouble]
    return checkers.Outcome(not troubles, troubles[0] if troubles else f"{outcome.said}, and dig shows it")


async def check_all(args: argparse.Namespace, tool: str, scenarios: list[Scenario]) -> set[str]:
    """The names of the scenarios that the tool gets right."""
    async with running(scenarios, args.rtt / 1000) as world:
        check = await checker(world, tool, args.relay, args.share)
        slots = asyncio.Semaphore(args.jobs)
        shells = asyncio.Semaphore(args.jobs)
        right = set()

        async def one(site: Site) -> None:
            async with slots:
                began = time.monotonic()
                outcome = await check(world, site)
            took = time.monotonic() - began
            load = max(world.counts[a] for a in site.addresses.values()) or "-"
            if args.dig and outcome.right and site.scenario.faulty:
                async with shells:
                    outcome = await reproduced(outcome)
            mark = "ok   " if outcome.right else "WRONG"
            print(f"{mark} {site.scenario.name:18} {took:5.1f} s {load:>4} q  {outcome.said}", flush=True)
            if outcome.right:
                right.add(site.scenario.name)

        await asyncio.gather(*map(one, world.sites))
    return right


def tally(right: set[str], scenarios: list[Scenario]) -> str:
    faulty = {s.name for s in scenarios if s.faulty}
    healthy = {s.name for s in scenarios if not s.faulty}
    caught, cleared = len(faulty & right), len(healthy & right)
    return f"faults caught {caught}/{len(faulty)}, healthy zones judged right {cleared}/{len(healthy)}"


async def score(args: argparse.Namespace, scenarios: list[Scenario]) -> int:
    right = await check_all(args, args.tool, scenarios)
    print(tally(right, scenarios))
    return 0 if len(right) == len(scenarios) else 1


async def compare(args: argparse.Namespace, scenarios: list[Scenario]) -> int:
    rows = []
    for tool in (args.tool, *PEERS):
        print(f"{tool}:", flush=True)
        right = await check_all(args, tool, scenarios)
        for name, members in {**SETS, "all": scenarios}.items():
            if chosen := [s for s in scenarios if s in members]:
                rows.append(f"{os.path.basename(tool):11} {name:6} {tally(right, chosen)}")
    print("", *rows, sep="\n")
    return 0


async def race(args: argparse.Namespace, scenarios: list[Scenario]) -> int:
    async with running([s for s in scenarios if s.name == (args.only or "eight")], args.rtt / 1000) as world:
        site = world.sites[0]
        tools = {tool: await checker(world, tool, args.relay) for tool in dict.fromkeys([*PEERS, args.tool])}
        seconds: dict[str, list[float]] = {tool: [] for tool in tools}
        load = {}
        for _round in range(args.runs):
            for tool, check in tools.items():
                world.counts.clear()
                began = time.monotonic()
                outcome = await check(world, site)
                seconds[tool].append(time.monotonic() - began)
                load[tool] = max(world.counts[a] for a in site.addresses.values())
                if not outcome.right or not load[tool]:
                    raise SystemExit(f"{tool} did not check the zone: {outcome.said}")
    median = {tool: statistics.median(times) for tool, times in seconds.items()}
    said = {
        tool: f"{median[tool] * 1000 / args.rtt:.1f} round trips, {load[tool]} queries an address" for tool in tools
    }
    for tool, took in median.items():
        print(f"{os.path.basename(tool):11} {took:6.2f} s  {said[tool]}")
    ratio = min(median[peer] for peer in PEERS) / median[args.tool]
    print(f"{ratio:.1f}x the faster peer, {said[args.tool]}")
    return 0


async def impact(_: argparse.Namespace, scenarios: list[Scenario]) -> int:
    async with running(scenarios) as world:
        await resolver.start(world)

        async def one(site: Site) -> str:
            randomised = await resolver.lookup(site, resolver.RANDOMISING)
            plain = await resolver.lookup(site, resolver.PLAIN)
            same = "same   " if plain == randomised else "DIFFERS"
            witness = "/".join(site.scenario.witness)
            return f"{same} {site.scenario.name:18} {witness:20} plain: {plain:28} 0x20: {randomised}"

        print(*await asyncio.gather(*map(one, world.sites)), sep="\n")
    return 0


async def inside(args: argparse.Namespace, scenarios: list[Scenario]) -> int:
    async with running(scenarios, args.rtt / 1000) as world:
        addresses = {site.scenario.zone: " ".join(site.addresses.values()) for site in world.sites}
        (world.home / "zones").write_text("".join(f"{zone} {found}\n" for zone, found in addresses.items()))
        env = {**os.environ, "HINTS": str(world.hints), "ZONES": str(world.home / "zones")}
        return await (await asyncio.create_subprocess_exec(*args.command, env=env)).wait()


async def listing(_: argparse.Namespace, scenarios: list[Scenario]) -> int:
    for s in scenarios:
        print(f"{s.name:18} {' or '.join(s.expect):13} {s.about}")
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="ground", description=__doc__)
    commands = parser.add_subparsers(required=True)

    def command(name: str, action: object, about: str, rtt: float = 0) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=about)
        sub.set_defaults(action=action)
        sub.add_argument("--set", choices=[*SETS, "all"], help=f"default: zones; all is {', '.join(IN_ALL)}")
        sub.add_argument("--only", help="scenario names, separated by commas")
        sub.add_argument("--scenarios", help="a Python file whose SCENARIOS replace the built-in ones")
        sub.add_argument("--rtt", type=float, default=rtt, help="milliseconds added to each reply of a front")
        return sub

    command("list", listing, "name the scenarios")
    command("impact", impact, "resolve each scenario through Unbound, with and without 0x20")
    command("run", inside, "run a command inside, with HINTS and ZONES set").add_argument("command", nargs="+")
    scoring = command("score", score, "check every zone and compare with the right verdict")
    scoring.add_argument("--dig", action="store_true", help="a fault's dig lines must show it too")
    scoring.add_argument("--share", action="store_true", help="the relay must store each report as it was judged")
    comparing = command("compare", compare, "score a dnscase binary and then the peers, set by set")
    comparing.set_defaults(dig=False, share=False)
    for sub in (scoring, comparing):
        sub.add_argument("--jobs", type=int, default=4)
    racing = command("race", race, "time a check beside the peers: of eight addresses, or --only one scenario", rtt=50)
    racing.add_argument("--runs", type=int, default=3)
    for sub in (scoring, comparing, racing):
        sub.add_argument("tool", help="the path of a dnscase binary, or zonemaster, or dnsviz")
        sub.add_argument("--relay", action="store_true", help="go through `dnscase serve`")

    args = parser.parse_args()
    chosen = {"all": IN_ALL, None: list(SETS) if args.only else ["zones"]}.get(args.set, [args.set])
    built_in = [s for name in chosen for s in SETS[name]]
    scenarios = runpy.run_path(args.scenarios)["SCENARIOS"] if args.scenarios else built_in
    if args.only:
        wanted = set(args.only.split(","))
        if unknown := wanted - {s.name for s in scenarios}:
            parser.error(f"no such scenario: {', '.join(sorted(unknown))}")
        scenarios = [s for s in scenarios if s.name in wanted]
    code: int = asyncio.run(args.action(args, scenarios))
    return code


if __name__ == "__main__":
    sys.exit(main())
