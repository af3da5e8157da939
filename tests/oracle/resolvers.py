"""What real resolvers get in a world, with and without 0x20."""

from __future__ import annotations

import asyncio
import random
import time
from collections import Counter
from contextlib import suppress
from itertools import cycle
from pathlib import Path
from subprocess import DEVNULL
from tempfile import TemporaryDirectory
from typing import Any

import dns.asyncquery
import dns.exception
import dns.flags
import dns.message
import dns.rcode
import dns.rdatatype

from grammar import POOL, Plot
from world import World

PATIENCE = 5.0  # a stub resolver's timeout
TRIALS = {"unbound": 8, "knot-resolver": 3, "bind": 4}
PORTS = cycle(range(600, 1000))


def command(resolver: str, randomise: bool, home: Path, port: int, world: World, plot: Plot) -> list[str]:
    """The resolvers have their defaults, but that they meet a world's condition on EDNS if they can."""
    signed = [zone.name for zone in plot.zones if plot.signer(zone)]
    tops = [f"{zone}." for zone in signed if not any(zone.endswith(f".{other}") for other in signed)]
    anchors = [" ".join(ds.split()) for ds in world.trust_anchors if ds.split()[0] in tops]
    size, conf = 1400 if plot.spec.condition == "size" else 1232, home / "conf"
    if resolver == "unbound":
        settings = [
            f'interface: 127.0.0.1@{port} username: "" chroot: "" pidfile: "" use-syslog: no do-ip6: no',
            f'root-hints: "{world.hints}" do-not-query-localhost: no local-zone: "test." nodefault',
            f"outgoing-range: 100 incoming-num-tcp: 30 edns-buffer-size: {size}",
            f"use-caps-for-id: {'yes' if randomise else 'no'}",
            *(f'trust-anchor: "{ds}"' for ds in anchors),
        ]
        if plot.spec.condition == "ecs":
            settings.append('module-config: "subnetcache validator iterator" send-client-subnet: 127.0.0.0/8')
        conf.write_text("\n ".join(["server:", *settings, ""]))
        return ["unbound", "-d", "-c", str(conf)]
    if resolver == "knot-resolver":
        conf.write_text(
            f"net.listen('127.0.0.1', {port})\nnet.ipv6 = false\nnet.bufsize({size})\ncache.size = 2 * MB\n"
            "for _, m in ipairs({'policy', 'priming', 'detect_time_skew'}) do modules.unload(m) end\n"
            f"modules.load('hints')\nhints.root_file('{world.hints}')\ntrust_anchors.remove('.')\n"
            f"option('ALLOW_LOCAL', true)\noption('NO_0X20', {str(not randomise).lower()})\n"
            + "".join(f"trust_anchors.add('{ds}')\n" for ds in anchors)
        )
        return ["kresd", "-n", "-c", str(conf), str(home)]
    conf.write_text(  # BIND alone sends cookies. It passes on its client's spelling, so the client randomises.
        f'options {{ directory "{home}"; pid-file none; session-keyfile none; dnssec-validation no;'
        f" empty-zones-enable no; max-cache-size 4m; listen-on port {port} {{ 127.0.0.1; }}; }};\n"
        f'controls {{ }};\nzone "." {{ type hint; file "{world.hints}"; }};\n'
    )
    return ["named", "-4", "-g", "-n", "1", "-c", str(conf)]


async def lookup(name: str, rtype: str, port: int) -> str:
    try:
        query = dns.message.make_query(name, rtype, flags=dns.flags.RD | dns.flags.AD)
        reply = await dns.asyncquery.tcp(query, "127.0.0.1", PATIENCE, port)
    except (dns.exception.Timeout, EOFError):
        return "SERVFAIL"
    wanted = (str(r).lower() for rrset in reply.answer for r in rrset if rrset.rdtype == dns.rdatatype.from_text(rtype))
    data = sorted({"pool" if datum in POOL else datum[:24] for datum in wanted})
    return " ".join(
        [
            dns.rcode.to_text(reply.rcode()),
            *["AD"] * bool(reply.flags & dns.flags.AD),
            *data[:3],
            *[f"({len(data)})"] * (len(data) > 3),
        ]
    )


async def trial(resolver: str, randomise: bool, world: World, plot: Plot) -> list[str]:
    """Every lookup at once, through a new process."""
    if plot.spec.condition == "miss":
        plot.seen.clear()
    port = next(PORTS)
    with TemporaryDirectory(dir=world.home) as home:
        words = command(resolver, randomise, Path(home), port, world, plot)
        process = await asyncio.create_subprocess_exec(*words, stdout=DEVNULL, stderr=DEVNULL)
        try:
            for _ in range(100):
                if process.returncode is not None:
                    raise SystemExit(f"{resolver} did not start:\n{Path(home, 'conf').read_text()}")
                await asyncio.sleep(0.03)
                with suppress(OSError):
                    if (await lookup("ns.nic.test", "A", port)).startswith("NOERROR"):
                        break
            else:  # on a busy machine, a resolver may give up on the root
                return await trial(resolver, randomise, world, plot)
            spell = (lambda c: random.choice([c, c.upper()])) if resolver == "bind" and randomise else str
            return await asyncio.gather(
                *(lookup("".join(map(spell, name)), rtype, port) for name, rtype in plot.lookups)
            )
        finally:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()


async def truth(resolver: str, world: World, plot: Plot, effort: int) -> dict[str, Any]:
    """What randomising changes, in lookups that are steady without it."""
    plain, mixed = [await trial(resolver, False, world, plot)], []
    began, plot.strikes = time.monotonic(), 0
    for _ in range(TRIALS[resolver] * effort if plot.spec.planted else 2):
        mixed.append(await trial(resolver, True, world, plot))
        if (
            time.monotonic() - began > PATIENCE * effort
            or sum(outcomes != plain[0] for outcomes in mixed) >= 2 * effort
        ):
            break
    strikes, is_chancy = plot.strikes, not plot.spec.planted or plot.spec.oddity == "loss"
    if any(outcomes != plain[0] for outcomes in mixed):
        plain += [await trial(resolver, False, world, plot) for _ in range(4 if is_chancy else 1)]
    steady = [n for n, first in enumerate(plain[0]) if all(outcomes[n] == first for outcomes in plain)]
    changes = Counter((n, outcomes[n]) for outcomes in mixed for n in steady if outcomes[n] != plain[0][n])
    return {
        "effects": sorted({"fails" if got == "SERVFAIL" else "wrong-answer" for _, got in changes}),
        "share": round(changes.total() / len(mixed) / len(plot.lookups), 2),
        "trials": len(mixed),
        "strikes": strikes,
        "changes": [
            f"{'/'.join(plot.lookups[n])}: {plain[0][n]} -> {got} x{count}"
            for (n, got), count in changes.most_common(3)
        ],
        "plain_fails": plain[0].count("SERVFAIL"),
    }
