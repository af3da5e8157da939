"""A replica of popular names' shapes in the public DNS, and a scoreboard for dnscase."""

from __future__ import annotations

import argparse
import asyncio
import base64
import bisect
import collections
import contextlib
import json
import os
import resource
import runpy
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import AsyncIterator, Iterator
from dataclasses import dataclass
from pathlib import Path

import dns.flags
import dns.message
import dns.query
import dns.rcode

from network import Network
from shapes import NAMES, build
from zone import KEY_DATA, MX, A, name


@contextlib.contextmanager
def daemon(command: list[str], log: Path) -> Iterator[None]:
    with log.open("w") as output, subprocess.Popen(command, stdout=output, stderr=output) as process:
        try:
            yield
        finally:
            process.send_signal(signal.SIGTERM)


async def wait_for_port(port: int) -> None:
    for _ in range(300):
        with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return
        await asyncio.sleep(0.1)
    sys.exit(f"Nothing listens on port {port}.")


@dataclass
class Result:
    right: bool
    seconds: float
    queries: int
    peak: int
    lines: int


async def score_one(network: Network, command: list[str], domain: str, keep: Path) -> Result:
    """Right means `pass` with no service in doubt; with a fault planted, `fail` with exactly its addresses blamed."""
    network.log.clear()
    began = time.monotonic()
    done = await asyncio.to_thread(subprocess.run, [*command, domain, "--format", "json"], capture_output=True)
    seconds, times = time.monotonic() - began, [at for at, _ in network.log]
    (saved := keep / f"{domain}.json").write_bytes(done.stdout)
    lines = subprocess.run([command[0], "show", saved], capture_output=True).stdout.count(b"\n")
    report = json.loads(done.stdout or '{"verdict": "error", "servers": [], "findings": []}')
    zones = [report, *report.get("dependencies", [])]
    servers = [server for zone in zones for server in zone["servers"] if server["verdict"] != "skipped"]
    blamed = {server["address"] for server in servers if server["verdict"] == "fail"}
    faulty = {machine.address for machine in network.world.machines if machine.fault}
    right = (report["verdict"], done.returncode, blamed) == (("fail", 1, faulty) if faulty else ("pass", 0, set()))
    right &= bool(faulty) or set((report.get("services") or {}).values()) <= {"ok", "none"}
    peak = max((bisect.bisect(times, at + 1) - first for first, at in enumerate(times)), default=0)
    most = max(collections.Counter(address for _, address in network.log).values(), default=0)
    doubts = collections.Counter(finding["kind"] for finding in report["findings"] if finding["severity"] != "info")
    notes = [f"{kind} x{count}" for kind, count in doubts.items()] + [done.stderr.decode().strip()] * (
        done.returncode > 1
    )
    print(
        f"{'ok' if right else 'WRONG':6}{domain:25}{NAMES.get(domain, ''):24}{report['verdict']:8}{seconds:6.1f}"
        f"{len(times):8}{peak:7}{most:5}{len(zones):6}{len(servers):6}{len(done.stdout) / 1e6:6.2f}"
        f"{lines:6}  {', '.join(notes)}",
        flush=True,
    )
    return Result(right, seconds, len(times), peak, lines)


@contextlib.asynccontextmanager
async def check_command(options: argparse.Namespace, hints: Path) -> AsyncIterator[list[str]]:
    """`dnscase check` with its flags, and a relay for it if one is wanted."""
    command = [options.binary, "check", "--hints", str(hints)]
    if not options.relay:
        yield command
        return
    serve = [options.binary, "serve", "--hints", str(hints), "--allow", "127.0.0.0/8", "--allow", "fd53::/16"]
    with daemon([*serve, "--database", f"sqlite://{hints.parent}/reports.db"], hints.with_name("relay.log")):
        await wait_for_port(8053)
        yield [*command, "--relay", "http://127.0.0.1:8053", *["--share"] * options.share]


async def as_list(network: Network, options: argparse.Namespace, hints: Path) -> int:
    names = hints.with_name("names")
    names.write_text("".join(f"{domain}\n" for domain in options.names or NAMES))
    async with check_command(options, hints) as command:
        began = time.monotonic()
        words = [*command, "--from", str(names), "--format", "json"]
        done = await asyncio.to_thread(subprocess.run, words, capture_output=True)
        seconds = time.monotonic() - began
    verdicts = collections.Counter(json.loads(line)["verdict"] for line in done.stdout.splitlines())
    said = ", ".join(f"{count} {verdict}" for verdict, count in verdicts.most_common())
    print(f"{said}; {seconds:.1f} s, {len(network.log)} queries")
    print(done.stderr.decode() if done.returncode > 1 else "", end="")
    return int(done.returncode != 0 or verdicts["pass"] != len(options.names or NAMES))


async def score(network: Network, options: argparse.Namespace, hints: Path) -> int:
    async with check_command(options, hints) as command:
        print(f"{'':6}{'name':25}{'shaped as':24}verdict      s queries peak/s most zones addrs    MB lines")
        keep = options.keep or hints.parent
        results = [await score_one(network, command, domain, keep) for domain in options.names or NAMES]
    print(
        f"right {sum(r.right for r in results)}/{len(results)}, queries {sum(r.queries for r in results)}, "
        f"peak {max(r.peak for r in results)} a second, slowest {max(r.seconds for r in results):.1f} s, "
        f"longest {max(r.lines for r in results)} lines"
    )
    return int(not all(r.right for r in results))


async def resolve(options: argparse.Namespace, hints: Path) -> int:
    config = hints.with_name("unbound.conf")
    config.write_text(f"""server:
        interface: 127.0.0.1@5353
        root-hints: "{hints}"
        trust-anchor: ". DNSKEY 257 3 13 {base64.b64encode(KEY_DATA[4:]).decode()}"
        use-caps-for-id: yes
        do-not-query-localhost: no
        incoming-num-tcp: 100
        tcp-idle-timeout: 60000
        log-servfail: yes
        do-ip6: {"yes" if options.ipv6 == "works" else "no"}
        directory: "{hints.parent}"
        chroot: ""
        username: ""
        pidfile: ""
        use-syslog: no
    """)
    failures = 0
    with daemon(["unbound", "-d", "-c", str(config)], hints.with_name("unbound.log")):
        await wait_for_port(5353)

        async def ask(domain: str, rtype: str) -> dns.message.Message:
            query = dns.message.make_query(domain, rtype, want_dnssec=True)
            for _ in range(5):
                # Unbound hangs up on a query that takes it long, and goes on resolving it.
                with contextlib.suppress(EOFError):
                    return await asyncio.to_thread(dns.query.tcp, query, "127.0.0.1", 30, 5353)
            sys.exit(f"Unbound does not answer for {domain}.")

        async def report(domain: str) -> None:
            nonlocal failures
            apex = domain.removeprefix("www.").removeprefix("console.cloud.")
            exchanges = [
                str(data.exchange) for rrset in (await ask(apex, "MX")).answer if rrset.rdtype == MX for data in rrset
            ]
            replies = [await ask(host, "A") for host in (domain, f"www.{apex}", *exchanges)]
            found = sum(any(rrset.rdtype == A for rrset in reply.answer) for reply in replies)
            absent = dns.rcode.to_text((await ask(f"absent.{apex}", "A")).rcode())
            failures += len(replies) - found + (absent == "SERVFAIL")
            secure = "secure" if replies[0].flags & dns.flags.AD else "insecure"
            print(f"{domain:25}{found} of {len(replies)} hosts resolve, {secure}; an absent name is {absent}")

        await asyncio.gather(*map(report, NAMES))
    print(hints.with_name("unbound.log").read_text() if failures else "", end="")
    return int(failures > 0)


async def serve(options: argparse.Namespace) -> int:
    world = build(options.churn, options.empty_is_absent)
    if options.shapes:
        NAMES.clear()
        NAMES.update(runpy.run_path(options.shapes)["add"](world))
    world.link()
    for fault in options.fault:
        host, _, kind = fault.partition("=")
        world.hosts[name(host)][0].fault = kind or "nxdomain"
    network = Network(world, options)
    await network.start()
    with tempfile.TemporaryDirectory() as directory:
        hints = Path(directory, "root.hints")
        hints.write_text(network.hints())
        if options.action == "score":
            return await score(network, options, hints)
        if options.action == "list":
            return await as_list(network, options, hints)
        if options.action == "resolve":
            return await resolve(options, hints)
        return await asyncio.to_thread(subprocess.call, options.command, env={**os.environ, "HINTS": str(hints)})


def main() -> int:
    common = argparse.ArgumentParser(add_help=False)
    common.add_argument(
        "--ipv6", choices=("works", "none", "silent"), default="works", help="none: no route; silent: no reply"
    )
    common.add_argument("--loss", type=float, default=0, help="the share of UDP queries that are lost")
    common.add_argument(
        "--police", type=int, default=0, help="UDP queries a second that the user's own network lets out"
    )
    common.add_argument("--ports", type=int, default=65536, help="UDP source ports that the user's NAT has")
    common.add_argument(
        "--churn", type=int, default=1, help="addresses that each of the CDN's inner NS names rotates among"
    )
    common.add_argument("--empty-is-absent", action="store_true", help="the CDN gives NXDOMAIN for empty non-terminals")
    common.add_argument(
        "--fault", action="append", default=[], metavar="NS[=nxdomain|lower]", help="break a host's first address"
    )
    common.add_argument("--shapes", metavar="FILE", help="its add(world) adds zones, and returns the names to score")
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    actions = parser.add_subparsers(dest="action", required=True)
    actions.add_parser("run", parents=[common]).add_argument("command", nargs="+")
    actions.add_parser("resolve", parents=[common])
    scoring = actions.add_parser("score", parents=[common])
    for checking in (scoring, actions.add_parser("list", parents=[common])):
        checking.add_argument("binary")
        checking.add_argument("names", nargs="*")
        checking.add_argument("--relay", action="store_true", help="through one relay, with its default limits")
        checking.add_argument("--share", action="store_true")
    scoring.add_argument("--keep", type=Path, help="a folder for the reports")
    options = parser.parse_args()
    links = json.loads(subprocess.check_output(["ip", "-json", "link"]))
    if any("UP" in link["flags"] for link in links):
        sys.exit("Run tests/replica/replica, which makes a network namespace for this.")
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    return asyncio.run(serve(options))


if __name__ == "__main__":
    sys.exit(main())
