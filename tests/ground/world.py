"""Builds a small DNS of its own: a root, top-level zones, and one zone for each scenario."""

from __future__ import annotations

import asyncio
import os
import signal
import subprocess
from collections import Counter, defaultdict
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

import dns.asyncquery
import dns.exception
import dns.message
import dns.name

import servers
from front import Behaviour, Front, faithful
from scenario import Scenario

ROOT, TLD, HOSTING = "127.53.0.1", "127.53.0.2", "127.53.0.3"
BEHIND_ROOT, BEHIND_TLD = "127.53.0.101", "127.53.0.102"
# By depth, so that a parent refers and does not answer.
BEHIND_FRONTS = ("127.53.0.103", "127.53.0.104", "127.53.0.105")
NETWORKS = ("127.53.0.0/16", "fd00:53::/32")
TOP_LEVEL = ("test", "com", "arpa")
RECORDS = """@ A 192.0.2.1
@ MX 10 mail
@ TXT "v=spf1 -all"
@ CAA 0 issue "ca.example"
www A 192.0.2.10
www A 192.0.2.11
www AAAA 2001:db8::10
mail A 192.0.2.25
_dmarc TXT "v=DMARC1; p=reject"
_acme-challenge TXT "CaSe-MaTtErS-hErE"
"""


def zone_head(zone: str, primary: str) -> str:
    origin = zone.rstrip(".") + "."
    return f"$ORIGIN {origin}\n$TTL 300\n@ SOA {primary} admin.{origin.lstrip('.')} 1 7200 900 1209600 300\n"


def usual_records(zone: str, own: str) -> str:
    """RECORDS, less the names that `own` makes an alias or a delegation."""
    lines = [line.split() for line in own.splitlines()]
    taken = {words[0].removesuffix(f".{zone}.") for words in lines if words[1] in ("CNAME", "NS")}
    return "".join(line for line in RECORDS.splitlines(True) if line.split()[0] not in taken)


@dataclass
class Site:
    """A scenario with its addresses."""

    scenario: Scenario
    number: int
    needs: list[Site]

    @property
    def addresses(self) -> dict[str, str]:
        found = {}
        for n in sorted({*self.scenario.parent_ns, *self.scenario.child_ns}):
            found[str(n)] = f"127.53.{self.number}.{n}"
            if self.scenario.ipv6:
                found[f"{n}v6"] = f"fd00:53::{self.number}:{n}"
        return found

    @property
    def affected(self) -> set[str]:
        return {a for key, a in self.addresses.items() if not self.scenario.only or key in self.scenario.only}

    def ns_name(self, n: int) -> str:
        if self.scenario.glueless:
            return f"ns{n}-{self.number}.{self.scenario.ns_zone}."
        return f"ns{n}.{self.scenario.zone}."

    def ns_records(self, numbers: tuple[int, ...]) -> str:
        return "".join(f"{self.scenario.zone}. NS {self.ns_name(n)}\n" for n in numbers)

    def address_records(self, numbers: tuple[int, ...] = ()) -> str:
        return "".join(
            f"{self.ns_name(int(key[0]))} {'AAAA' if ':' in address else 'A'} {address}\n"
            for key, address in self.addresses.items()
            if not numbers or int(key[0]) in numbers
        )


@dataclass
class World:
    home: Path
    sites: list[Site]
    rtt: float
    counts: Counter[str] = field(default_factory=Counter)
    """Queries received so far, by address, for the servers behind a front."""
    fronts: list[Front] = field(default_factory=list)
    trust_anchors: list[str] = field(default_factory=list)
    processes: list[subprocess.Popen[bytes]] = field(default_factory=list)

    @property
    def hints(self) -> Path:
        return self.home / "root.hints"

    def spawn(self, command: list[str]) -> None:
        with open(self.home / "log", "ab") as log:
            self.processes.append(subprocess.Popen(command, stdout=log, stderr=log, start_new_session=True))

    def write_zone(self, zone: str, text: str) -> Path:
        file = self.home / f"{zone.strip('.').replace('/', '-') or 'root'}.zone"
        file.write_text(text)
        return file

    def write_site(self, site: Site, for_others: str) -> tuple[Path, str]:
        """The zone's file, and what its parent publishes."""
        s = site.scenario
        own = s.records + for_others
        usual = usual_records(s.zone, own) if s.usual else ""
        text = zone_head(s.zone, site.ns_name(1)) + site.ns_records(s.child_ns) + usual + own
        file = self.write_zone(s.zone, text + ("" if s.glueless else site.address_records()))
        delegation = site.ns_records(s.parent_ns) + ("" if s.glueless else site.address_records(s.parent_ns))
        if not s.signed:
            return file, delegation
        algorithm, *hashed = s.signed.split()
        keygen = ["ldns-keygen", "-k", "-b", "2048", "-a", algorithm, s.zone]
        key = subprocess.check_output(keygen, cwd=self.home, text=True).strip()
        flags = ["-n", "-t", "0"] * bool(hashed) + ["-i", "20200101", "-e", "20200201"] * (s.spoiled == "expired")
        subprocess.run(["ldns-signzone", *flags, file, key], cwd=self.home, check=True)
        if s.spoiled == "stale-ds":
            key = subprocess.check_output(keygen, cwd=self.home, text=True).strip()
        ds = (self.home / f"{key}.ds").read_text()
        self.trust_anchors.append(ds)
        return file if s.spoiled == "unsigned" else Path(f"{file}.signed"), delegation + ds

    async def front(self, address: str, zone: str, backend: str, behaviour: Behaviour = faithful) -> None:
        front = Front(address, dns.name.from_text(zone), backend, behaviour, self.rtt, self.counts)
        await front.listen()
        self.fronts.append(front)

    async def start(self) -> None:
        sites = [site for first in self.sites for site in (first, *first.needs)]
        every = [ROOT, TLD, HOSTING, BEHIND_ROOT, BEHIND_TLD, *BEHIND_FRONTS]
        every += [a for site in sites for a in site.addresses.values()]
        batch = "link set lo up\n" + "".join(f"addr replace {a} dev lo{' nodad' if ':' in a else ''}\n" for a in every)
        subprocess.run(["ip", "-batch", "-"], input=batch, text=True, check=True)

        hosting_ns = f"hosting.test. NS ns.hosting.test.\nns.hosting.test. A {HOSTING}\n"
        published: dict[str, str] = defaultdict(str, test=f"ns.nic A {TLD}\nroot.nic A {ROOT}\n{hosting_ns}")
        for site in sites:
            published[site.scenario.ns_zone] += site.address_records() if site.scenario.glueless else ""
        zones: dict[str, servers.Zones] = defaultdict(dict)
        fronts = {f"front{depth}": [address] for depth, address in enumerate(BEHIND_FRONTS)}
        listeners: dict[str, list[str]] = defaultdict(list, fronts)
        for site in sorted(sites, key=lambda site: -len(site.scenario.zone)):  # children before their parents
            s = site.scenario
            above = sorted((o.scenario.zone for o in sites if s.zone.endswith(f".{o.scenario.zone}")), key=len)
            server = f"front{len(above)}" if s.software == "front" else s.software
            zones[server][s.zone], delegation = self.write_site(site, published[s.zone])
            published[above[-1] if above else s.zone.rsplit(".", 1)[1]] += delegation
            for address in site.addresses.values():
                if s.software != "front":
                    listeners[server].append(address)
                    continue
                behaviour = s.behaviour if s.behaviour and address in site.affected else faithful
                await self.front(address, s.zone, BEHIND_FRONTS[len(above)], behaviour)

        top = {name: zone_head(name, "ns.nic.test.") + "@ NS ns.nic.test.\n" + published[name] for name in TOP_LEVEL}
        hosting = zone_head("hosting.test", "ns") + hosting_ns + published["hosting.test"]
        hints = f". 3600 IN NS root.nic.test.\nroot.nic.test. 3600 IN A {ROOT}\n"
        self.hints.write_text(hints)
        root = zone_head(".", "root.nic.test.") + hints + f"ns.nic.test. A {TLD}\n"
        root += "".join(f"{name}. NS ns.nic.test.\n" for name in TOP_LEVEL)
        zones["front0"]["hosting.test"] = self.write_zone("hosting.test", hosting)
        zones["root"]["."] = self.write_zone(".", root)
        zones["tld"] = {name: self.write_zone(name, text) for name, text in top.items()}
        listeners.update(root=[BEHIND_ROOT], tld=[BEHIND_TLD])
        await self.front(ROOT, ".", BEHIND_ROOT)
        await self.front(TLD, "test", BEHIND_TLD)
        await self.front(HOSTING, "hosting.test", BEHIND_FRONTS[0])

        software = {**servers.SOFTWARE, **dict.fromkeys(fronts, servers.bind), "root": servers.nsd, "tld": servers.nsd}
        for name, served in zones.items():
            (self.home / name).mkdir()
            for command in software[name](self.home / name, listeners[name], served):
                self.spawn(command)
        for name, served in zones.items():
            for zone in served:
                await self.wait_for(listeners[name][-1], zone)

    async def wait_for(self, address: str, zone: str) -> None:
        for _ in range(100):
            with suppress(dns.exception.Timeout, OSError):
                if (await dns.asyncquery.udp(dns.message.make_query(zone, "SOA"), address, 0.1)).answer:
                    return
            await asyncio.sleep(0.1)
        raise SystemExit(f"{zone} did not come up on {address}:\n{(self.home / 'log').read_text()[-3000:]}")


@asynccontextmanager
async def running(scenarios: list[Scenario], rtt: float = 0) -> AsyncIterator[World]:
    with TemporaryDirectory() as home:
        number = count(1)
        sites = [Site(s, next(number), [Site(other, next(number), []) for other in s.needs]) for s in scenarios]
        world = World(Path(home), sites, rtt)
        try:
            await world.start()
            yield world
        finally:
            for front in world.fronts:
                front.close()
            for process in world.processes:
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)
                process.wait()
            await asyncio.sleep(0.5)  # for the sockets to close, so that another world can start
