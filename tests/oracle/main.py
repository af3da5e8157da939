"""Judges dnscase by what real resolvers get in random worlds. Prints one line of JSON for each world."""

from __future__ import annotations

import argparse
import asyncio
import json
import sys
import time
from collections import Counter
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from checkers import EFFECTS, run
from grammar import Plot, Spec, draw
from resolvers import truth
from world import Site, World, running

BATCH = 40  # the ground has addresses for 255 zones
Line = dict[str, Any]


async def check(binary: str, world: World, plot: Plot, keep: Path | None) -> dict[str, Any]:
    plot.seen.clear()
    plot.strikes = 0
    code, output = await run(binary, "check", plot.typed, "--hints", str(world.hints), "--format", "json")
    if keep:
        keep.write_text(output)
    report = json.loads(output or "{}")
    findings = [f for f in report.get("findings", []) if f["severity"] != "info"]
    servers = [s for zone in (report, *report.get("dependencies", [])) for s in zone.get("servers", [])]
    claims = sorted(
        ((i["resolver"], i["effect"]) for f in findings for i in f["impact"]), key=lambda c: EFFECTS.index(c[1])
    )
    return {
        "verdict": report.get("verdict", f"exit {code}"),
        "strikes": plot.strikes,
        "claims": dict(claims),
        "blamed": sorted({s["address"] for s in servers if s["verdict"] == "fail"}),
        "findings": sorted({f"{f['severity']} {f['check']}/{f['kind']}" for f in findings}),
    }


def grade(planted: bool, broken: bool, said: dict[str, Any], guilty: set[str]) -> str:
    if not planted:
        return {"pass": "clear", "fail": "FALSE-FAIL"}.get(said["verdict"], "FALSE-WARN")
    if set(said["blamed"]) - guilty:
        return "WRONG-ADDRESS"
    if broken:
        return {"pass": "MISS", "fail": "caught"}.get(said["verdict"], "ONLY-WARNS")
    return {"pass": "harmless-pass", "fail": "harmless-FAIL"}.get(said["verdict"], "harmless-warn")


async def judge(args: argparse.Namespace, world: World, site: Site, plot: Plot, slots: asyncio.Semaphore) -> Line:
    async with slots:
        began, spec = time.monotonic(), plot.spec
        resolvers = ["bind"] if spec.condition == "cookie" and spec.planted else ["unbound", "knot-resolver"]
        seen = args.known.get(plot.index) or {each: await truth(each, world, plot, args.effort) for each in resolvers}
        said = await check(args.binary, world, plot, args.keep and args.keep / f"{args.seed}-{plot.index}.json")
    faulty = next(s for s in (site, *site.needs) if s.scenario.zone == plot.faulty.name)
    guilty = {faulty.addresses[n] for n in spec.servers}
    result = grade(spec.planted, any(each["effects"] for each in seen.values()), said, guilty)
    line: Line = {
        "grade": result,
        "seed": args.seed,
        "index": plot.index,
        "spec": asdict(spec),
        "typed": plot.typed,
        "faulty": plot.faulty.name,
    }
    line |= {"guilty": sorted(guilty), "said": said, "seen": seen, "seconds": round(time.monotonic() - began, 1)}
    print(json.dumps(line), flush=True)
    return line


def summary(lines: list[Line]) -> tuple[str, bool]:
    """A fault that shows only on a cache miss is counted apart: asking in a harmless order hides it."""
    grades = Counter(line["grade"] for line in lines)
    broken = [line for line in lines if line["grade"] in ("caught", "ONLY-WARNS", "MISS")]
    visible = Counter(line["grade"] for line in broken if line["spec"]["condition"] != "miss")
    hurt = [line for line in broken if line["grade"] == "caught" and line["seen"].get("unbound", {}).get("effects")]
    misjudged = sum(line["said"]["claims"].get("unbound") not in line["seen"]["unbound"]["effects"] for line in hurt)
    false = grades["FALSE-FAIL"] + grades["WRONG-ADDRESS"]
    text = (
        f"of {visible.total()} broken worlds {visible['caught']} fail, "
        f"{visible['ONLY-WARNS']} warn and {visible['MISS']} pass, "
        f"with {len(broken) - visible.total()} more behind a cache; "
        f"{false} false accusations in {len(lines)} worlds; "
        f"the harm to Unbound is wrong in {misjudged} of {len(hurt)}"
    )
    is_good = visible["caught"] >= 0.92 * visible.total() and visible["MISS"] <= 0.04 * visible.total()
    return text, is_good and not false and misjudged <= 0.04 * len(hurt)


async def batch(args: argparse.Namespace, plots: list[Plot]) -> list[Line]:
    slots = asyncio.Semaphore(args.jobs)
    async with running([plot.scenario() for plot in plots]) as world:
        return await asyncio.gather(
            *(judge(args, world, site, plot, slots) for site, plot in zip(world.sites, plots, strict=True))
        )


def main(args: argparse.Namespace) -> int:
    earlier = [json.loads(line) for line in args.truth.read_text().splitlines()] if args.truth else []
    args.known = {line["index"]: line["seen"] for line in earlier}
    args.seed = earlier[0]["seed"] if earlier else args.seed
    indexes = [int(n) for n in args.only.split(",")] if args.only else sorted(args.known) or range(args.worlds)
    pairs = (change.split("=") for change in args.changes.split(",") if change)
    changes = {key: type(getattr(Spec, key))(value) for key, value in pairs}
    plots = [Plot(replace(draw(args.seed, n), **changes), args.seed, n) for n in indexes]
    lines = [line for n in range(0, len(plots), BATCH) for line in asyncio.run(batch(args, plots[n : n + BATCH]))]
    if args.record:
        kept = ({key: line[key] for key in ("seed", "index", "seen")} for line in lines)
        args.record.write_text("".join(f"{json.dumps(line)}\n" for line in kept))
    text, is_good = summary(lines)
    print(text, file=sys.stderr)
    return int(not is_good)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--worlds", type=int, default=100)
    parser.add_argument("--only", help="indexes, separated by commas")
    parser.add_argument("--with", dest="changes", default="", help="fields of Spec to change, to shrink a world")
    parser.add_argument("--effort", type=int, default=1, help="multiplies the trials")
    parser.add_argument(
        "--truth", type=Path, help="an earlier run's output: its worlds again, without asking the resolvers"
    )
    parser.add_argument("--record", type=Path, help="a file for the resolvers' part alone, which --truth also takes")
    parser.add_argument("--jobs", type=int, default=4)
    parser.add_argument("--keep", type=Path, help="a folder for dnscase's reports")
    sys.exit(main(parser.parse_args()))
